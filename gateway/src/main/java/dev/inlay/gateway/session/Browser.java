package dev.inlay.gateway.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.session.Flash;
import dev.inlay.contracts.session.Session;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.session.SessionPolicy;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.visitor.Cookies;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.service.Hashes;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A visitor's cookies for one app, and the session behind them. Use it from the request's event
 * loop.
 */
public final class Browser {
  private static final String KEY_COOKIE = "inlay_browser";
  private static final int SHORTEST_SECRET = 22;
  private static final int LONGEST_SECRET = 64;
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int KEY_BYTES = 18;

  private final Visitor visitor;
  private final AppSnapshot.Place app;
  private @Nullable String key;

  /** The id that opened the session. */
  @Nullable String id;

  @Nullable Session session;
  boolean unavailable;
  boolean settled;
  boolean ignoringCookies;
  List<Flash> flashes = List.of();

  public Browser(Visitor visitor, AppSnapshot.Place app) {
    this.visitor = visitor;
    this.app = app;
    this.ignoringCookies = visitor.hasBearer();
  }

  public Visitor visitor() {
    return visitor;
  }

  public AppSnapshot.Place app() {
    return app;
  }

  public @Nullable Session session() {
    return session;
  }

  /** Whether it has a session that can't be read. */
  public boolean isSessionUnavailable() {
    return unavailable;
  }

  /** The messages that this response has taken, and must show. */
  public List<Flash> flashes() {
    return flashes;
  }

  /** Makes it a guest with no session, whatever it sent. */
  public void ignoreCookies() {
    ignoringCookies = true;
    key = null;
  }

  /** The random value that its CSRF tokens and sign-ins are tied to; null if it has none yet. */
  public @Nullable String key() {
    if (key == null) {
      key = secret(KEY_COOKIE);
    }
    return key;
  }

  /** Gives it a key, if it has none. This must come before the response's head. */
  public void requireKey() {
    if (!ignoringCookies && key() == null) {
      byte[] random = new byte[KEY_BYTES];
      RANDOM.nextBytes(random);
      key = Base64.getUrlEncoder().encodeToString(random);
      // Never Strict: it has to come back with the visitor from the identity provider.
      boolean framed = app.session().sameSite() == SessionPolicy.SameSite.NONE;
      set(KEY_COOKIE, key, -1, framed ? SessionPolicy.SameSite.NONE : SessionPolicy.SameSite.LAX);
    }
  }

  /** See {@link Internal#SESSION_VALUES}; null if it has no session. */
  public @Nullable String sessionValues() {
    if (unavailable || session == null) {
      return unavailable ? Internal.UNAVAILABLE : null;
    }
    return session.values().isEmpty()
        ? "e30="
        : Base64.getEncoder().encodeToString(Json.write(session.values()).getBytes(UTF_8));
  }

  /** Tells a page service of the session. */
  public void describe(MultiMap headers) {
    String values = sessionValues();
    if (values != null) {
      headers.add(Internal.SESSION_VALUES, values);
    }
    if (!unavailable && session != null && session.member() != null) {
      headers.add(
          Internal.SIGN_IN_AGE,
          Long.toString(Instant.now().getEpochSecond() - session.signedInAt()));
    }
  }

  /** Whether being sent to sign in would help it, as it wouldn't a script. */
  public boolean canSignIn() {
    return !ignoringCookies
        && !Problem.isPreferred(visitor.request().getHeader(HttpHeaders.ACCEPT));
  }

  boolean hasSessionCookie() {
    return !ignoringCookies && visitor.cookie(prefixed(app.session().cookieName())) != null;
  }

  @Nullable String presentedId() {
    return secret(app.session().cookieName());
  }

  void giveId(String given) {
    id = given;
    SessionPolicy policy = app.session();
    set(
        policy.cookieName(),
        given,
        policy.persistent() ? policy.lifetime() : -1,
        policy.sameSite());
    requireKey();
  }

  void clearId() {
    set(app.session().cookieName(), "", 0, app.session().sameSite());
  }

  /** Versions are left out of the fingerprint, so a browser's own update doesn't change it. */
  SessionCalls.Client client() {
    String agent = requireNonNullElse(visitor.request().getHeader(HttpHeaders.USER_AGENT), "");
    byte[] digest = Hashes.sha256().digest(agent.replaceAll("[0-9._]+", "").getBytes(UTF_8));
    return new SessionCalls.Client(
        visitor.source().client(), agent, HexFormat.of().formatHex(digest, 0, 8));
  }

  void set(String name, String value, long maxAge, SessionPolicy.SameSite sameSite) {
    visitor.setCookie(Cookies.header(prefixed(name), value, maxAge, isSecure(), sameSite));
  }

  /** Under TLS the prefix stops a neighbouring host, or plain HTTP, from planting the cookie. */
  String prefixed(String name) {
    return isSecure() ? "__Host-" + name : name;
  }

  /** Whether the visitor is known, or said, to use TLS. */
  public boolean isSecure() {
    return visitor.source().secure() || app.session().secure();
  }

  private @Nullable String secret(String name) {
    String value = ignoringCookies ? null : visitor.cookie(prefixed(name));
    return value != null && isSecret(value) ? value : null;
  }

  /** Base64 for addresses. Every member's page asks twice, and a pattern is slow at it. */
  private static boolean isSecret(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '_' || c == '-')) {
        return false;
      }
    }
    return value.length() >= SHORTEST_SECRET && value.length() <= LONGEST_SECRET;
  }
}
