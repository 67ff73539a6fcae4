package dev.inlay.pages.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.http.EntityTags;
import dev.inlay.kit.service.Hashes;
import io.vertx.core.http.HttpServerRequest;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What a write assumes of the thing that it replaces, so that it undoes nobody's work unseen. */
public record Precondition(@Nullable String ifMatch, @Nullable String ifNoneMatch) {
  public static final Precondition NONE = new Precondition(null, null);

  public static Precondition of(HttpServerRequest request) {
    return new Precondition(request.getHeader("if-match"), request.getHeader("if-none-match"));
  }

  /** The entity tag of a document that has no revision of its own. */
  public static String tagOf(Object document) {
    return '"'
        + HexFormat.of()
            .formatHex(Hashes.sha256().digest(Json.write(document).getBytes(UTF_8)), 0, 12)
        + '"';
  }

  /** Whether it holds for what has this entity tag; null if nothing is there. */
  boolean holds(@Nullable String tag) {
    return tag == null
        ? ifMatch == null
        : (ifMatch == null || EntityTags.matches(ifMatch, tag))
            && !EntityTags.matches(ifNoneMatch, tag);
  }

  /** Throws a 412 unless it holds for a document; null if there is none. */
  void require(String what, @Nullable Object current) {
    if (!holds(current == null ? null : tagOf(current))) {
      throw refusal(what, "");
    }
  }

  ProblemException refusal(String what, String lastChange) {
    String cause = ifMatch == null ? " exists already." : " has changed since you read it.";
    return new ProblemException(412, what + cause + lastChange + " Nothing was saved.");
  }
}
