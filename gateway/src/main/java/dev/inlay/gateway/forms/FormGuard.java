package dev.inlay.gateway.forms;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.gateway.abuse.SecurityLog;
import dev.inlay.gateway.session.Browser;
import dev.inlay.gateway.settings.BodyLimits;
import dev.inlay.gateway.upstream.BodyStart;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.http.Lengths;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lets through only what a page of this site sent. */
@Singleton
public final class FormGuard {
  private static final int MEMORY = 96 << 20;
  private static final Pattern FORM =
      Pattern.compile("(?i)(application/x-www-form-urlencoded|text/plain|(multipart)/form-data).*");

  /**
   * A request that has passed.
   *
   * @param replay what tells this form from all others, if it has a {@code _replay}
   */
  public record Passed(BodyStart start, @Nullable String replay) {
    public static final Passed UNREAD = new Passed(BodyStart.NONE, null);
  }

  private final Vertx vertx;
  private final CsrfTokens tokens;
  private final SecurityLog log;
  private final long searchLimit;
  private final Semaphore memory = new Semaphore(MEMORY);

  FormGuard(Vertx vertx, CsrfTokens tokens, SecurityLog log, BodyLimits limits) {
    this.vertx = vertx;
    this.tokens = tokens;
    this.log = log;
    this.searchLimit = limits.formBody().asLongValue();
  }

  /**
   * Checks a request and then runs an action on it, or fails with a 403.
   *
   * @param limit null if it has no body
   */
  public Future<Void> guard(
      Browser browser, @Nullable BodyLimit limit, Function<Passed, Future<Void>> action) {
    Visitor visitor = browser.visitor();
    HttpServerRequest request = visitor.request();
    if (limit != null) {
      limit.check(Lengths.of(request.headers()));
    }
    checkOrigin(browser);
    String header = request.getHeader("x-csrf-token");
    Matcher form =
        FORM.matcher(requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), ""));
    if (limit == null || !form.matches()) {
      checkToken(browser, header);
      return action.apply(Passed.UNREAD);
    }
    visitor.inviteBody();
    FormReader reader =
        new FormReader(request, form.group(2) != null, header == null, memory, searchLimit, limit);
    return reader
        .read(vertx)
        .compose(
            read -> {
              String token = header != null ? header : read.fields().csrf();
              checkToken(browser, token);
              // With the token, a _replay that someone made up can't be another visitor's too.
              String replay = read.fields().replay();
              return action.apply(
                  new Passed(read.start(), replay == null ? null : replay + " " + token));
            })
        .andThen(either -> memory.release(reader.held()));
  }

  private void checkOrigin(Browser browser) {
    Visitor visitor = browser.visitor();
    String site = visitor.request().getHeader("sec-fetch-site");
    String origin = visitor.request().getHeader(HttpHeaders.ORIGIN);
    boolean otherSite = site != null && !site.equals("same-origin") && !site.equals("none");
    // Behind a proxy that isn't configured, the gateway sees plain HTTP where the browser sees TLS.
    boolean ownOrigin =
        origin == null
            || (origin.startsWith("https://")
                && visitor.isOwnAuthority(origin.substring("https://".length())))
            || (origin.startsWith("http://")
                && !browser.isSecure()
                && visitor.isOwnAuthority(origin.substring("http://".length())));
    if (otherSite || !ownOrigin) {
      throw refuse(visitor, "This request came from another site.");
    }
  }

  private void checkToken(Browser browser, @Nullable String token) {
    Visitor visitor = browser.visitor();
    if (token == null) {
      throw refuse(
          visitor,
          "This request has no CSRF token. A form sends it as _csrf, before any file, and a script as X-CSRF-Token.");
    }
    boolean guest = visitor.member() == null;
    boolean good =
        switch (tokens.check(browser.app().app(), browser.key(), token)) {
          case THIS_BROWSERS -> true;
          case UNTIED -> guest;
          // Two tabs that open at once are each given a key, and the browser keeps only one.
          case ANOTHER_BROWSERS ->
              guest && "same-origin".equals(visitor.request().getHeader("sec-fetch-site"));
          case FORGED -> false;
        };
    if (!good) {
      throw refuse(
          visitor,
          "This form's CSRF token is not valid here. Go back, reload the page, and try again.");
    }
  }

  private ProblemException refuse(Visitor visitor, String why) {
    log.note(visitor, "csrf", why);
    return new Forgery(why);
  }
}
