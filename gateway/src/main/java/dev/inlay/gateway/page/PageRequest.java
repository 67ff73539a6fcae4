package dev.inlay.gateway.page;

import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Wording;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.cache.OwnChanges;
import dev.inlay.gateway.cache.PageKey;
import dev.inlay.gateway.session.Browser;
import dev.inlay.gateway.session.LanguageChoice;
import dev.inlay.gateway.upstream.Targets;
import dev.inlay.gateway.visitor.Preferences;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.apps.AppTable;
import dev.inlay.kit.holes.VisitFacts;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A visitor's request for something in one app.
 *
 * @param query as it was sent
 * @param mustSee see {@link OwnChanges}
 */
public record PageRequest(
    Browser browser, AppTable.Match match, @Nullable String query, long mustSee) {
  private static final List<String> KEPT = List.of("accept", "range", "if-range", "if-none-match");

  /**
   * The one that the session holds, else the best for the browser. An address may yet name another.
   */
  private String language() {
    String chosen = LanguageChoice.of(browser);
    return chosen != null
        ? chosen
        : Preferences.language(
            visitor().request().getHeader(HttpHeaders.ACCEPT_LANGUAGE), match.place().languages());
  }

  /** The gateway knows no routes, so of an address it reads only {@code lang}. */
  public Wording wording() {
    String named = Query.parse(query).first("lang");
    AppSnapshot.Place app = match.place();
    return app.wording()
        .getOrDefault(
            named != null && app.languages().contains(named) ? named : language(), Wording.ENGLISH);
  }

  private String device() {
    return Preferences.device(visitor().request().getHeader(HttpHeaders.USER_AGENT));
  }

  private @Nullable String canaries(Directory directory) {
    return isMedia() ? null : directory.addons().canariesFor(visitor());
  }

  public Visitor visitor() {
    return browser.visitor();
  }

  /** Media is the same for everyone, so it needs no session and has no plan. */
  public boolean isMedia() {
    return match.path().startsWith("/media/") && match.path().length() > "/media/".length();
  }

  public PageKey key(Directory directory) {
    return PageKey.of(match, query, language(), device(), visitor().member(), canaries(directory));
  }

  /**
   * The key of what a call asked for. A rollout or the session may have changed while it was
   * answered.
   */
  PageKey keyAsAsked(HttpClientResponse response) {
    MultiMap asked = response.request().headers();
    return PageKey.of(
        match,
        query,
        asked.get(InlayHeaders.LANGUAGE),
        device(),
        visitor().member(),
        asked.get(Internal.CANARIES));
  }

  /** Its address below one of the page service's prefixes. */
  public String target(String prefix) {
    return Targets.join(prefix + match.path(), query);
  }

  /** What its blocks may depend on. */
  VisitFacts facts(Directory directory) {
    Visitor visitor = visitor();
    return new VisitFacts(
        match.place().app(),
        canaries(directory),
        language(),
        device(),
        visitor.origin(browser.isSecure()),
        visitor.member(),
        browser.sessionValues(),
        mustSee,
        visitor.requestId(),
        visitor.traceparent());
  }

  /** New headers for a call to the page service. */
  public MultiMap headers(Directory directory) {
    MultiMap headers =
        visitor()
            .headers(KEPT)
            .add(InlayHeaders.APP, match.place().app())
            .add(InlayHeaders.LANGUAGE, language())
            .add(InlayHeaders.DEVICE, device())
            .add(Internal.ORIGIN, visitor().origin(browser.isSecure()));
    String canaries = canaries(directory);
    if (canaries != null) {
      headers.add(Internal.CANARIES, canaries);
    }
    directory.demandRevisions(headers);
    browser.describe(headers);
    if (browser.canSignIn()) {
      headers.add(Internal.CAN_SIGN_IN, "1");
    }
    return mustSee == 0 ? headers : headers.add(Internal.MUST_SEE, Long.toString(mustSee));
  }
}
