package dev.inlay.content.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Translations;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request whose token has been verified.
 *
 * @param path its decoded segments
 */
public record Call(
    HttpServerRequest request,
    List<String> path,
    Query query,
    String token,
    JsonNode claims,
    Body body) {

  public String method() {
    return request.method().name();
  }

  public @Nullable String header(String name) {
    return request.getHeader(name);
  }

  /** Only what the token proves is believed. */
  public Viewer viewer(Viewer.Role role) {
    return new Viewer(
        Member.ofClaims(claims), claims.path("language").asText(Translations.FIRST), role, token);
  }

  /** The decoded segment at an index; empty past the end. */
  public String segment(int index) {
    return index < path.size() ? path.get(index) : "";
  }

  /** A whole number in the query. */
  public int number(String name, int usual, int max) {
    String given = query.first(name);
    int value = given == null ? usual : given.matches("[0-9]{1,9}") ? Integer.parseInt(given) : 0;
    if (value < 1 || value > max) {
      throw new ProblemException(400, new Fault(name, given, "a whole number from 1 to " + max));
    }
    return value;
  }
}
