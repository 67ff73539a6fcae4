package dev.inlay.gateway.page;

import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.cache.OwnChanges;
import dev.inlay.gateway.cache.PageKey;
import dev.inlay.gateway.session.Browser;
import dev.inlay.gateway.upstream.Targets;
import dev.inlay.gateway.visitor.Preferences;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.apps.AppTable;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A visitor's request for something in one app.
 *
 * @param query as it was sent
 * @param mustSee see {@link OwnChanges}
 */
public record PageRequest(
    Browser browser,
    AppTable.Match match,
    @Nullable String query,
    String language,
    String device,
    long mustSee) {
  private static final List<String> KEPT = List.of("accept", "range", "if-range", "if-none-match");

  public static PageRequest of(
      Browser browser, AppTable.Match match, @Nullable String query, long mustSee) {
    HttpServerRequest request = browser.visitor().request();
    String language =
        Preferences.language(
            request.getHeader(HttpHeaders.ACCEPT_LANGUAGE), match.place().languages());
    return new PageRequest(
        browser,
        match,
        query,
        language,
        Preferences.device(request.getHeader(HttpHeaders.USER_AGENT)),
        mustSee);
  }

  public Visitor visitor() {
    return browser.visitor();
  }

  /** Media is the same for everyone, so it needs no session and has no plan. */
  public boolean isMedia() {
    return match.path().startsWith("/media/") && match.path().length() > "/media/".length();
  }

  public PageKey key() {
    return PageKey.of(match, query, language, device, visitor().member());
  }

  /** Its address below one of the page service's prefixes. */
  public String target(String prefix) {
    return Targets.join(prefix + match.path(), query);
  }

  /** New headers for a call to the page service. */
  public MultiMap headers(Directory directory) {
    MultiMap headers =
        visitor()
            .headers(KEPT)
            .add(InlayHeaders.APP, match.place().app())
            .add(InlayHeaders.LANGUAGE, language)
            .add(InlayHeaders.DEVICE, device);
    directory.demandRevisions(headers);
    browser.describe(headers);
    if (browser.canSignIn()) {
      headers.add(Internal.CAN_SIGN_IN, "1");
    }
    return mustSee == 0 ? headers : headers.add(Internal.MUST_SEE, Long.toString(mustSee));
  }
}
