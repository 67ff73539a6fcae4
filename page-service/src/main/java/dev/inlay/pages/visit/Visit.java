package dev.inlay.pages.visit;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.holes.VisitFacts;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.CacheRule;
import dev.inlay.pages.site.Zone;
import dev.inlay.pages.world.AppView;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A visitor's request within one app. */
public final class Visit extends Viewing {
  private final HttpServerRequest request;
  private final String path;
  private boolean admitted;
  private boolean surrounded;

  public Visit(HttpServerRequest request, String path, AppView app, Cancellation cancellation) {
    super(
        VisitFacts.of(request.headers()),
        app,
        cancellation,
        () -> request.response().headWritten() ? null : request.response().headers());
    this.path = path;
    this.request = request;
  }

  public HttpServerRequest request() {
    return request;
  }

  /** The path below the app's base path, still encoded. */
  public String path() {
    return path;
  }

  /** The visitor's own method, also when the gateway asks with a GET for what it refused. */
  public String method() {
    return requireNonNullElse(request.getHeader(Internal.REFUSED_METHOD), request.method().name());
  }

  /**
   * Notes that it has passed every rule and listener, and whether listeners must hear of each such
   * request.
   */
  public void admit(boolean heard) {
    admitted = true;
    surrounded = heard;
  }

  public boolean isAdmitted() {
    return admitted;
  }

  public boolean isSurrounded() {
    return surrounded;
  }

  /** Whether it only reads. The gateway asks for a HEAD as a GET. */
  public boolean isSafe() {
    return request.method().equals(HttpMethod.GET);
  }

  @Override
  public boolean wants(String what) {
    return what.equals(request.getHeader(Internal.WANT));
  }

  /** The first of the app's rules that takes this address, or its page's in the first form. */
  public @Nullable CacheRule cacheRule(Target target) {
    List<CacheRule> rules = app().settings().cacheRules();
    if (rules.isEmpty()) {
      return null;
    }
    String asked = Percent.decodeOctets(path());
    String usual = target.usualPath();
    return rules.stream()
        .filter(rule -> rule.matches(asked) || rule.matches(usual))
        .findFirst()
        .orElse(null);
  }

  /** Throws a 401 for a guest, or a 403 for a member, whom the rule doesn't admit. */
  public void require(Access access) {
    if (access.admits(member())) {
      return;
    }
    session().requireReadable();
    throw denial(member() == null);
  }

  /** A refusal by the platform: a 401 if signing in could help, else a 403. */
  public ProblemException denial(boolean signIn) {
    request.response().putHeader(Internal.DENIED, "1");
    if (signIn) {
      return new ProblemException(401, "This page is for members. Sign in to see it.");
    }
    return new ProblemException(
        403,
        member() == null ? "You may not see this page." : "Your account may not see this page.");
  }

  /** Like {@link #require}, and also a 401 if the zone wants a more recent sign-in. */
  public void enter(Zone zone) {
    String age = request.getHeader(Internal.SIGN_IN_AGE);
    require(zone.access());
    if (zone.signInWithin() > 0 && age != null && Long.parseLong(age) > zone.signInWithin()) {
      request
          .response()
          .putHeader(Internal.DENIED, "1")
          .putHeader(Internal.SIGN_IN_WITHIN, Integer.toString(zone.signInWithin()));
      throw new ProblemException(401, "Sign in again to see this page.");
    }
  }

  /** Throws a 405 unless the method is one of these. */
  public void requireMethod(List<String> methods) {
    String method = method();
    if (methods.contains(method)) {
      return;
    }
    String allowed =
        Stream.concat(
                methods.stream(), methods.contains("GET") ? Stream.of("HEAD") : Stream.empty())
            .distinct()
            .collect(Collectors.joining(", "));
    request.response().putHeader(HttpHeaders.ALLOW, allowed);
    throw new ProblemException(405, "This address takes " + allowed + ", not " + method + ".");
  }
}
