package dev.inlay.pages.hooks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.world.AppView;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who calls the API, and where.
 *
 * @param addon null unless an addon calls as itself
 * @param member for an addon, the visitor on whose behalf Inlay called it
 */
record Asker(@Nullable String addon, @Nullable Member member, String app, String language) {
  static Asker of(HttpServerRequest request) {
    String header = request.getHeader(Internal.ADDON_CLAIMS);
    JsonNode claims = Json.read(header == null ? "{}" : Percent.decode(header), JsonNode.class);
    Query query = Query.parse(request.query());
    Member member = header == null ? Member.read(request::getHeader) : Member.ofClaims(claims);
    return new Asker(
        request.getHeader(Internal.ADDON),
        member,
        first(
            query.first("app"),
            claims.path("app").textValue(),
            request.getHeader(InlayHeaders.APP)),
        first(
            query.first("language"),
            claims.path("language").textValue(),
            request.getHeader(InlayHeaders.LANGUAGE)));
  }

  /** Its language if the app has it, else the app's default. */
  String languageIn(AppView view) {
    List<String> known = view.settings().languages();
    return known.contains(language) ? language : known.get(0);
  }

  boolean isIn(String group) {
    return member != null && member.isIn(group);
  }

  private static String first(
      @Nullable String asked, @Nullable String claimed, @Nullable String usual) {
    return asked != null ? asked : claimed != null ? claimed : requireNonNullElse(usual, "");
  }
}
