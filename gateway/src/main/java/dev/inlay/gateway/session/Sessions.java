package dev.inlay.gateway.session;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.Session;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.session.SessionCalls.Result;
import dev.inlay.contracts.session.SessionChange;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.gateway.abuse.SecurityLog;
import dev.inlay.gateway.provider.Provider;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.service.ServiceClient;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens, settles, begins and ends sessions. */
@Singleton
public final class Sessions {
  static final Duration DEADLINE = Duration.ofSeconds(3);

  private static final QuietLog LOG = new QuietLog(Sessions.class);
  private static final Duration NEAR = Duration.ofMillis(Copies.MOMENT_MS);
  private static final long REST_MS = 500;

  /** Says that the visitor has just changed their session, so other gateways' copies won't do. */
  private static final String FRESH_COOKIE = "inlay_fresh";

  private final ServiceClient store;
  private final Renewals renewals;
  private final SecurityLog log;
  private final Copies near;

  /** Records that this gateway has just ended, which a copy under an older id may still show. */
  private final Cache<String, Boolean> ended =
      Caffeine.newBuilder().maximumSize(100_000).expireAfterWrite(DEADLINE.plus(NEAR)).build();

  /** After a timeout the store is left alone until then, so that pages don't each wait for it. */
  private volatile long restUntil;

  Sessions(Services services, Renewals renewals, SecurityLog log) {
    this.store = services.sessions().documents();
    this.renewals = renewals;
    this.log = log;
    this.near =
        new Copies(
            this::read,
            head -> store.post(SessionCalls.CHANGES, head, SessionCalls.Changes.class, DEADLINE),
            System::currentTimeMillis);
  }

  /**
   * Finds the visitor's session and member. It never fails.
   *
   * @return false if they sent a cookie that opens nothing
   */
  public Future<Boolean> open(Browser browser) {
    String id = browser.presentedId();
    if (id == null) {
      return Future.succeededFuture(!browser.hasSessionCookie());
    }
    SessionCalls.Open key = new SessionCalls.Open(browser.app().app(), id);
    Visitor visitor = browser.visitor();
    boolean mustBeCurrent =
        !visitor.isSafe() || visitor.cookie(browser.prefixed(FRESH_COOKIE)) != null;
    Future<Result> found =
        mustBeCurrent
            ? read(key)
            // What waits for one page may have been taken through another gateway.
            : near.get(key, browser.app().session())
                .compose(
                    copy ->
                        copy.session() != null && copy.session().waiting()
                            ? read(key)
                            : Future.succeededFuture(copy));
    return found
        .map(result -> adopt(browser, id, result.session()))
        .otherwise(
            failure -> {
              LOG.warn("Can't read sessions: " + failure, visitor.requestId());
              browser.unavailable = true;
              return true;
            });
  }

  private Future<Result> read(SessionCalls.Open key) {
    if (System.currentTimeMillis() < restUntil) {
      return Future.failedFuture("The session service has just timed out");
    }
    long began = System.currentTimeMillis();
    return store
        .post(SessionCalls.OPEN, key, Result.class, DEADLINE)
        .onSuccess(result -> renewals.ifDue(result.session()))
        .onFailure(
            failure ->
                restUntil =
                    System.currentTimeMillis() - began > NEAR.toMillis()
                        ? System.currentTimeMillis() + REST_MS
                        : 0);
  }

  private boolean adopt(Browser browser, String id, @Nullable Session session) {
    if (session == null || ended.getIfPresent(session.record()) != null) {
      return false;
    }
    if (browser.app().session().fingerprint()
        && !session.fingerprint().equals(browser.client().fingerprint())) {
      log.note(
          browser.visitor(),
          "fingerprint",
          "A session's cookie came from another kind of browser.");
      return false;
    }
    browser.id = id;
    browser.session = session;
    browser.visitor().become(session.member());
    return true;
  }

  /**
   * Stores what the addons asked, takes the flash messages if the response is a page, and rotates
   * the id if that is due. It fails only if a change could not be kept.
   */
  public Future<Void> settle(Browser browser, List<SessionChange> changes, boolean page) {
    Session session = browser.session;
    boolean first = !browser.settled;
    browser.settled = true;
    boolean headToCome = !browser.visitor().request().response().headWritten();
    if (session == null) {
      return changes.isEmpty()
              || browser.ignoringCookies
              || changes.stream().noneMatch(SessionChange::storesSomething)
          ? Future.succeededFuture()
          : begin(browser, changes, headToCome);
    }
    if (headToCome) {
      browser.requireKey();
    }
    // Nobody would hear of a new id on a connection that has closed, or after the head.
    boolean counted =
        first
            && headToCome
            && browser.app().session().rotateEvery() > 0
            && !browser.visitor().request().response().closed();
    boolean takes = first && page && session.waiting() && isShown(browser.visitor());
    if (changes.isEmpty() && !counted && !takes && !(first && session.superseded())) {
      return Future.succeededFuture();
    }
    Future<Void> committed =
        commit(
            browser,
            headToCome ? changes : changes.stream().map(SessionChange::withoutRotation).toList(),
            counted,
            takes);
    return changes.isEmpty() ? committed.otherwiseEmpty() : committed;
  }

  private Future<Void> begin(Browser browser, List<SessionChange> changes, boolean headToCome) {
    if (browser.unavailable) {
      return Future.failedFuture(unavailable());
    }
    if (!headToCome) {
      LOG.warn(
          "A block of the addon "
              + changes.get(0).addon()
              + " can't begin a session once the page has begun. It needs session: true, and no defer.",
          browser.visitor().requestId());
      return Future.succeededFuture();
    }
    return commit(browser, changes, false, false);
  }

  private Future<Void> commit(
      Browser browser, List<SessionChange> changes, boolean counted, boolean page) {
    AppSnapshot.Place app = browser.app();
    String record = browser.session == null ? null : browser.session.record();
    SessionCalls.Commit call =
        new SessionCalls.Commit(
            app.app(), app.session(), browser.client(), browser.id, record, changes, counted, page);
    return call(SessionCalls.COMMIT, call, Result.class, browser.visitor())
        .map(
            result -> {
              if (result.refusal() != null) {
                LOG.warn(result.refusal(), browser.visitor().requestId());
                throw new ProblemException(502, result.refusal());
              }
              if (browser.id != null && (page || !changes.isEmpty() || result.id() != null)) {
                near.forget(new SessionCalls.Open(app.app(), browser.id));
              }
              if (record != null && result.session() != null && !changes.isEmpty()) {
                browser.set(FRESH_COOKIE, "1", 2, app.session().sameSite());
              }
              return take(browser, result, record == null);
            })
        .mapEmpty();
  }

  /** A session that was there keeps the values that the request began with, sticky ones too. */
  private static Result take(Browser browser, Result result, boolean isNew) {
    if (isNew) {
      browser.session = result.session();
    }
    if (!result.flashes().isEmpty()) {
      browser.flashes = result.flashes();
    }
    if (result.id() != null) {
      browser.giveId(result.id());
    }
    return result;
  }

  /** A favicon that isn't there is a page too, but a message on it would be lost. */
  private static boolean isShown(Visitor visitor) {
    HttpServerRequest request = visitor.request();
    String destination = requireNonNullElse(request.getHeader("sec-fetch-dest"), "document");
    String accept = requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "");
    return !visitor.isHead()
        && request.getHeader("sec-purpose") == null
        && !accept.startsWith("image/")
        && Set.of("document", "iframe", "empty").contains(destination);
  }

  /** Gives the visitor a member's session with a new id. The one they had is dead at once. */
  public Future<Void> signIn(Browser browser, Provider.Identity identity) {
    if (browser.unavailable) {
      return Future.failedFuture(unavailable());
    }
    AppSnapshot.Place app = browser.app();
    String previous = browser.session == null ? null : browser.session.record();
    SessionCalls.SignIn call =
        new SessionCalls.SignIn(
            app.app(),
            app.session(),
            browser.client(),
            previous,
            identity.member(),
            identity.signedInAt(),
            identity.session(),
            identity.refreshToken());
    return call(SessionCalls.SIGN_IN, call, Result.class, browser.visitor())
        .map(
            result -> {
              markEnded(previous);
              return take(browser, result, true);
            })
        .mapEmpty();
  }

  /** Ends the visitor's session, and gives the refresh token that it held, if it held one. */
  public Future<String> signOut(Browser browser) {
    Session session = browser.session;
    if (session == null) {
      return browser.unavailable ? Future.failedFuture(unavailable()) : Future.succeededFuture("");
    }
    return call(
            SessionCalls.END,
            new SessionCalls.End(session.record(), null, null),
            SessionCalls.Token.class,
            browser.visitor())
        .map(
            token -> {
              markEnded(session.record());
              browser.clearId();
              return token.refreshToken();
            });
  }

  /** Ends the sessions that the identity provider has signed out. */
  public Future<Void> end(SessionCalls.End which, Visitor visitor) {
    return call(SessionCalls.END, which, SessionCalls.Token.class, visitor)
        .onSuccess(done -> forgetAll())
        .mapEmpty();
  }

  /** Takes back a cookie that opens nothing. */
  public void disown(Browser browser) {
    browser.clearId();
  }

  /** Drops every copy, because some session has just been ended. */
  public void forgetAll() {
    near.forgetAll();
  }

  private void markEnded(@Nullable String record) {
    if (record != null) {
      ended.put(record, true);
    }
  }

  /** Makes a call to the session service. Its failure is a 503. */
  public <T> Future<T> call(String path, Object call, Class<T> type, Visitor visitor) {
    return store
        .post(path, call, type, DEADLINE)
        .recover(
            failure -> {
              LOG.warn("A call to the session service failed: " + failure, visitor.requestId());
              return Future.failedFuture(unavailable());
            });
  }

  public static ProblemException unavailable() {
    return new ProblemException(503, "Sessions are unavailable for the moment. Try again shortly.");
  }
}
