package dev.inlay.pages.serve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.http.Lengths;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.Arguments;
import dev.inlay.pages.addon.Call;
import dev.inlay.pages.addon.Credentials;
import dev.inlay.pages.compose.Composer;
import dev.inlay.pages.compose.Composition;
import dev.inlay.pages.compose.Section;
import dev.inlay.pages.compose.SectionReader;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.RouteTable;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.visit.PassThrough;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Serves a module's screens. */
@Singleton
final class Screens {
  private static final String ACCEPT = "text/html, " + InlayHeaders.VIEW_TYPE + ", */*;q=0.8";
  private static final Set<Integer> REDIRECTS = Set.of(300, 301, 302, 303, 307, 308);

  private final Composer composer;
  private final Credentials credentials;
  private final SectionReader reader;
  private final ErrorPages errors;

  Screens(Composer composer, Credentials credentials, SectionReader reader, ErrorPages errors) {
    this.composer = composer;
    this.credentials = credentials;
    this.reader = reader;
    this.errors = errors;
  }

  Future<Void> serve(Visit visit, Target target) {
    Addons.ModuleDef module = requireNonNull(visit.app().module(target.zone(), target.page()));
    Screen screen = module.module().screens().get(target.screen());
    if (screen == null) {
      throw ErrorPages.notFound();
    }
    visit.requireMethod(screen.methods());
    visit.require(screen.access());
    return new Request(visit, target, module.addon(), screen).serve();
  }

  /** One call of a screen, and the page around it. */
  private final class Request {
    private final Visit visit;
    private final Target target;
    private final Addon addon;
    private final Screen screen;
    private final URI address;
    private final @Nullable CachePolicy cache;
    private @Nullable Composition page;

    Request(Visit visit, Target target, Addon addon, Screen screen) {
      this.visit = visit;
      this.target = target;
      this.addon = addon;
      this.screen = screen;
      this.address = Arguments.forScreen(addon, screen, target);
      this.cache = visit.isSafe() ? screen.cache() : null;
    }

    Future<Void> serve() {
      Future<Answer> answer =
          credentials
              .headers(addon, visit.facts(target).narrowTo(cache), visit.traceparent())
              .compose(headers -> addon.channel().send(call(headers), visit.cancellation()));
      // After a write the panels start later, so that they show what was written.
      if (visit.isSafe()) {
        page();
      }
      return answer
          .compose(this::respond)
          .recover(failure -> errors.send(visit, blame(failure), page));
    }

    private Composition page() {
      if (page == null) {
        page = composer.begin(visit, target, PageSource.DEFAULT_LAYOUT);
      }
      return page;
    }

    private Call call(MultiMap headers) {
      HttpServerRequest request = visit.request();
      String accept = request.getHeader(HttpHeaders.ACCEPT);
      headers.add(
          HttpHeaders.ACCEPT,
          cache != null || accept == null || accept.contains("text/html") ? ACCEPT : accept);
      if (cache == null) {
        PassThrough.forwardRange(visit, headers);
      }
      boolean hasBody = !visit.isSafe() && request.headers().contains(Internal.HAS_BODY);
      for (String name :
          hasBody
              ? List.of("content-type", "content-length", "content-encoding")
              : List.<String>of()) {
        headers.add(name, request.headers().getAll(name));
      }
      HttpMethod method = visit.isHead() ? HttpMethod.GET : request.method();
      return new Call(
          method,
          address,
          headers,
          screen.timeoutMs(),
          hasBody ? request : null,
          Screens::isPassedThrough);
    }

    private Future<Void> respond(Answer answer) {
      int status = answer.status();
      HttpServerResponse response = visit.request().response();
      String control =
          String.join(",", answer.headers().getAll(HttpHeaders.CACHE_CONTROL)).contains("no-store")
              ? "no-store"
              : "private, no-cache";
      if (answer instanceof Answer.Streamed) {
        copyLocation(answer);
        return PassThrough.send(visit, answer, control);
      }
      Answer.Whole whole = (Answer.Whole) answer;
      response
          .putHeader(HttpHeaders.CACHE_CONTROL, control)
          .headers()
          .add("retry-after", answer.headers().getAll("retry-after"));
      if (status == 503) {
        throw new ProblemException(
            503, "This page is unavailable for the moment. Try again shortly.");
      }
      if (status >= 500
          || (status / 100 == 3
              && !(REDIRECTS.contains(status)
                  && answer.headers().contains(HttpHeaders.LOCATION)))) {
        throw new AddonFailure(
            status == 504 ? AddonFailure.Kind.TIMEOUT : AddonFailure.Kind.BAD_ANSWER,
            "it answered " + status);
      }
      copyLocation(answer);
      if (status / 100 == 3 || status == 204 || status == 205) {
        return response.setStatusCode(status).end();
      }
      if (status >= 400 && whole.body().length() == 0) {
        throw status == 404
            ? ErrorPages.notFound()
            : new ProblemException(status, "The request was refused.");
      }
      return reader
          .read(visit.app(), addon, address, whole)
          .recover(Screens::unreadable)
          .compose(section -> page().send(status, section));
    }

    private void copyLocation(Answer answer) {
      String location = answer.headers().get(HttpHeaders.LOCATION);
      if (location != null) {
        visit.request().response().putHeader(HttpHeaders.LOCATION, publicLocation(location));
      }
    }

    private String publicLocation(String location) {
      if (location.startsWith(PageLink.SCHEME)) {
        PageLink link = PageLink.parse(location.substring(PageLink.SCHEME.length()));
        RouteTable routes = visit.app().routes();
        return routes.link(routes.resolve(link, target), visit.language(target)) + link.anchor();
      }
      // Many frameworks make a path absolute with their own address, which no visitor can reach.
      String origin = address.getScheme() + "://" + address.getRawAuthority() + "/";
      return location.startsWith(origin)
          ? "/" + location.substring(origin.length()).replaceFirst("^[/\\\\]+", "")
          : location;
    }

    private Throwable blame(Throwable failure) {
      return failure instanceof AddonFailure known
          ? known.of(
              "The screen "
                  + target.pageLink()
                  + ":"
                  + target.screen()
                  + " of the addon "
                  + addon.name())
          : failure;
    }
  }

  private static Future<Section> unreadable(Throwable failure) {
    return Future.failedFuture(
        failure instanceof AddonFailure
            ? failure
            : new AddonFailure(AddonFailure.Kind.BAD_ANSWER, String.valueOf(failure.getMessage())));
  }

  /** Whatever is no part of a page: a download, JSON, a feed, or HTML that is meant to be saved. */
  private static boolean isPassedThrough(HttpClientResponse answer) {
    int status = answer.statusCode();
    if (status >= 500 || status / 100 == 3 || status == 204 || status == 205) {
      return false;
    }
    if (Answer.isFragment(answer.headers())) {
      return requireNonNullElse(answer.getHeader("content-disposition"), "")
          .toLowerCase(Locale.ROOT)
          .startsWith("attachment");
    }
    boolean untyped = Answer.typeOf(answer.headers()).isEmpty();
    return status >= 400
        ? !untyped && Lengths.of(answer.headers()) != 0
        : !untyped || Lengths.of(answer.headers()) != 0;
  }
}
