package dev.inlay.pages.visit;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Facts;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.world.AppView;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A visitor's request within one app. */
public final class Visit {
  private final HttpServerRequest request;
  private final AppView app;
  private final @Nullable Member member;
  private final Cancellation cancellation;

  public Visit(HttpServerRequest request, AppView app, Cancellation cancellation) {
    this.request = request;
    this.app = app;
    this.member = Member.read(request::getHeader);
    this.cancellation = cancellation;
  }

  public HttpServerRequest request() {
    return request;
  }

  public AppView app() {
    return app;
  }

  public @Nullable Member member() {
    return member;
  }

  /** Cancelled when the response has ended or the visitor has left. */
  public Cancellation cancellation() {
    return cancellation;
  }

  /** The path below the app's base path, still encoded. */
  public String path() {
    return request.path().substring(Internal.PAGES.length());
  }

  public String id() {
    return header(InlayHeaders.REQUEST_ID);
  }

  public String traceparent() {
    return header(InlayHeaders.TRACEPARENT);
  }

  public boolean isHead() {
    return request.method().equals(HttpMethod.HEAD);
  }

  /** Whether it only reads. */
  public boolean isSafe() {
    return isHead() || request.method().equals(HttpMethod.GET);
  }

  /** The language that the address names, else the one that the gateway negotiated. */
  public String language(Target target) {
    List<String> known = app.settings().languages();
    String negotiated = header(InlayHeaders.LANGUAGE);
    return requireNonNullElse(
        target.language(), known.contains(negotiated) ? negotiated : known.get(0));
  }

  /** All that a live call on this page is told. */
  public Facts facts(Target target) {
    return new Facts(
        app.name(),
        language(target),
        member == null ? List.of() : member.groups(),
        member == null ? null : member.id(),
        member == null ? null : member.name(),
        header(InlayHeaders.DEVICE),
        target.pageLink());
  }

  /** Throws a 401 for a guest, or a 403 for a member, whom the rule doesn't admit. */
  public void require(Access access) {
    if (access.admits(member)) {
      return;
    }
    throw member == null
        ? new ProblemException(401, "This page is for members. Sign in to see it.")
        : new ProblemException(403, "Your account may not see this page.");
  }

  /** Throws a 405 unless the method is one of these, or is HEAD where GET is. */
  public void requireMethod(List<String> methods) {
    if (methods.contains(request.method().name()) || (isHead() && methods.contains("GET"))) {
      return;
    }
    String allowed =
        Stream.concat(
                methods.stream(), methods.contains("GET") ? Stream.of("HEAD") : Stream.empty())
            .distinct()
            .collect(Collectors.joining(", "));
    request.response().putHeader(HttpHeaders.ALLOW, allowed);
    throw new ProblemException(
        405, "This address takes " + allowed + ", not " + request.method() + ".");
  }

  private String header(String name) {
    return requireNonNullElse(request.getHeader(name), "");
  }
}
