package dev.inlay.gateway.visitor;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.session.Defences;
import dev.inlay.contracts.session.SessionPolicy;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Wording;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request from outside, and what is known of its sender. Use it from its own event loop. */
public final class Visitor {
  private static final String BUCKET_COOKIE = "inlay_bucket";
  private static final long BUCKET_SECONDS = 30 * 24 * 3_600;
  private final HttpServerRequest request;
  private final Proxies.Source source;
  private final Trace trace;
  private final List<String> cookies = new ArrayList<>(0);
  private @Nullable Member member;

  private String contentSecurityPolicy;
  private Supplier<Wording> wording = () -> Wording.ENGLISH;
  private boolean continued;
  private @Nullable String bucket;

  public Visitor(
      HttpServerRequest request, Trace trace, Proxies proxies, String contentSecurityPolicy) {
    this.contentSecurityPolicy = contentSecurityPolicy;
    this.request = request;
    this.trace = trace;
    String authority = request.authority() == null ? "" : request.authority().toString();
    this.source =
        proxies.sourceOf(
            new Proxies.Source(request.isSSL(), authority, request.remoteAddress().hostAddress()),
            request.headers());
  }

  public HttpServerRequest request() {
    return request;
  }

  public Proxies.Source source() {
    return source;
  }

  public String requestId() {
    return trace.id();
  }

  /** The header for a call that is made on its behalf. */
  public String traceparent() {
    return trace.traceparent();
  }

  public @Nullable Member member() {
    return member;
  }

  /** Whether it names itself by a token, and so has no use for cookies. */
  public boolean hasBearer() {
    return BearerTokens.in(request.getHeader(HttpHeaders.AUTHORIZATION)) != null;
  }

  /** The value of a cookie that it sent. */
  public @Nullable String cookie(String name) {
    return Cookies.find(request.headers().getAll(HttpHeaders.COOKIE), name);
  }

  /** Sends a cookie with whatever response it gets. Too late, this does nothing. */
  public void setCookie(String header) {
    cookies.add(header);
  }

  public List<String> cookiesToSet() {
    return cookies;
  }

  /**
   * The value that decides a guest's side of a rollout. Asking gives them one if they have none.
   */
  public String bucket() {
    if (bucket == null) {
      bucket = cookie(BUCKET_COOKIE);
    }
    if (bucket == null) {
      bucket = Integer.toString(ThreadLocalRandom.current().nextInt(10_000));
      setCookie(
          Cookies.header(
              BUCKET_COOKIE, bucket, BUCKET_SECONDS, source.secure(), SessionPolicy.SameSite.LAX));
    }
    return bucket;
  }

  /**
   * The scheme and authority that it asked for; {@code https} also if TLS is only said to be used.
   */
  public String origin(boolean saidSecure) {
    return (saidSecure || source.secure() ? "https://" : "http://")
        + Percent.encodeIllegal(source.authority());
  }

  /** Goes on as this member, or with null, as a guest. */
  public void become(@Nullable Member known) {
    member = known;
  }

  public String contentSecurityPolicy() {
    return contentSecurityPolicy;
  }

  /** The words for a page that the gateway writes itself. */
  public Wording wording() {
    return wording.get();
  }

  /** Says where those words are to be had, once the app is known. */
  public void takeWordingFrom(Supplier<Wording> source) {
    wording = source;
  }

  /** Takes on what an app asks of its responses. */
  public void enter(Defences app) {
    contentSecurityPolicy = requireNonNullElse(app.contentSecurityPolicy(), contentSecurityPolicy);
  }

  /** Tells a client that waits for leave to send its body that it may. */
  public void inviteBody() {
    if (!continued && request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
      continued = true;
      request.response().writeContinue();
    }
  }

  /** Whether a host, with or without its port, is the one that this request was sent to. */
  public boolean isOwnAuthority(String authority) {
    return withoutUsualPort(authority).equalsIgnoreCase(withoutUsualPort(source.authority()));
  }

  private static String withoutUsualPort(String authority) {
    return authority.endsWith(":80") || authority.endsWith(":443")
        ? authority.substring(0, authority.lastIndexOf(':'))
        : authority;
  }

  /** Whether it only reads. */
  public boolean isSafe() {
    return isHead() || request.method().equals(HttpMethod.GET);
  }

  public boolean isHead() {
    return request.method().equals(HttpMethod.HEAD);
  }

  /** Learns who sent a bearer token, if there is one. */
  public Future<Void> authenticate(BearerTokens tokens) {
    String token = BearerTokens.in(request.getHeader(HttpHeaders.AUTHORIZATION));
    return token == null
        ? Future.succeededFuture()
        : tokens.verify(token, requestId()).map(verified -> member = verified).mapEmpty();
  }

  /** New headers for a call on this visitor's behalf, with only the named ones of their own. */
  public MultiMap headers(List<String> kept) {
    MultiMap headers =
        HttpHeaders.headers()
            .add(InlayHeaders.REQUEST_ID, requestId())
            .add(InlayHeaders.TRACEPARENT, trace.traceparent());
    for (String name : kept) {
      String value = request.getHeader(name);
      if (value != null) {
        headers.add(name, value);
      }
    }
    if (member != null) {
      member.write(headers::add);
    }
    return headers;
  }
}
