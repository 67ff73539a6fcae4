package dev.inlay.pages.serve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.http.Lengths;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.Arguments;
import dev.inlay.pages.addon.Call;
import dev.inlay.pages.cache.Fetched;
import dev.inlay.pages.compose.Composer;
import dev.inlay.pages.compose.Composition;
import dev.inlay.pages.compose.Main;
import dev.inlay.pages.compose.Sections;
import dev.inlay.pages.compose.Source;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.CacheRule;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.visit.Locations;
import dev.inlay.pages.visit.PassThrough;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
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
  private final Sections sections;
  private final Failures errors;
  private final long fragmentLimit;

  Screens(Composer composer, Sections sections, Failures errors, Limits limits) {
    this.composer = composer;
    this.sections = sections;
    this.errors = errors;
    this.fragmentLimit = limits.fragment().asLongValue();
  }

  /** Serves a screen to a visitor who has passed its rules. */
  Future<Void> serve(Visit visit, Target target, List<Access> rules) {
    Addon addon = requireNonNull(visit.app().module(target.zone(), target.page())).addon();
    return new Request(visit, target, addon, requireNonNull(visit.app().screen(target)), rules)
        .serve();
  }

  /** One call of a screen, and the page around it. */
  private final class Request implements Sections.Caller {
    private final Visit visit;
    private final Target target;
    private final Screen screen;
    private final Source source;
    private final List<Access> access;
    private final long began = System.nanoTime();
    private @Nullable Composition page;

    Request(Visit visit, Target target, Addon addon, Screen screen, List<Access> access) {
      this.access = access;
      this.visit = visit;
      this.target = target;
      this.screen = screen;
      CacheRule rule = visit.cacheRule(target);
      CachePolicy policy =
          !visit.isSafe() ? null : rule == null ? screen.cache() : rule.over(screen);
      URI address =
          Arguments.forScreen(
              addon, screen, policy == null ? target : target.withQuery(target.query().forCache()));
      this.source = Source.of(visit, addon, address, visit.facts(target), screen, policy);
    }

    Future<Void> serve() {
      Future<Fetched> fetched = fetch();
      // After a write the panels start later, so that they show what was written.
      if (visit.isSafe()) {
        page();
      }
      return fetched
          .transform(
              result ->
                  result.failed() || result.result().answer().status() >= 500
                      ? onStable(fetched)
                      : fetched.compose(this::respond))
          .recover(failure -> errors.send(visit, blame(failure), page));
    }

    private Future<Fetched> fetch() {
      return sections.fetch(visit, Tags.address(visit.app().name(), target.place()), source, this);
    }

    /**
     * A read that a canary failed is put to the version beside it. A write may have had its effect.
     */
    private Future<Void> onStable(Future<Fetched> failed) {
      Addon stable = source.addon().stable();
      AddonModule module = stable == null ? null : stable.manifest().modules().get(target.page());
      Screen same = module == null ? null : module.screens().get(target.screen());
      if (stable == null
          || same == null
          || !visit.isSafe()
          || !same.methods().contains("GET")
          || !same.access().equals(screen.access())
          || visit.cancellation().isCancelled()) {
        return failed.compose(this::respond);
      }
      Request again = new Request(visit, target, stable, same, access);
      again.page = page;
      return again.fetch().compose(fetched -> again.respond(fetched.because("its canary failed")));
    }

    private Composition page() {
      if (page == null) {
        page = composer.begin(visit, target, PageSource.DEFAULT_LAYOUT);
      }
      return page;
    }

    @Override
    public Call call(MultiMap headers) {
      HttpServerRequest request = visit.request();
      boolean live = source.policy() == null;
      String accept = request.getHeader(HttpHeaders.ACCEPT);
      headers.add(
          HttpHeaders.ACCEPT,
          !live || accept == null || accept.contains("text/html") ? ACCEPT : accept);
      if (live) {
        PassThrough.forwardRange(visit, headers);
      }
      boolean hasBody = !visit.isSafe() && request.headers().contains(Internal.HAS_BODY);
      for (String name : hasBody ? Internal.BODY_HEADERS : List.<String>of()) {
        headers.add(name, request.headers().getAll(name));
      }
      return new Call(
          request.method(),
          source.address(),
          headers,
          screen.timeoutMs(),
          hasBody ? request : null,
          this::isStreamed);
    }

    /** What may be cached is read whole, unless it says that it is too large for that. */
    private boolean isStreamed(HttpClientResponse answer) {
      boolean keepable = source.policy() != null && Lengths.of(answer.headers()) <= fragmentLimit;
      return !keepable && isPassedThrough(answer.statusCode(), answer.headers());
    }

    @Override
    public boolean isSection(Answer.Whole answer) {
      int status = answer.status();
      return !hasNoContent(status)
          && !isPassedThrough(status, answer.headers(), answer.body().length())
          && (status < 400 || answer.body().length() > 0);
    }

    private Future<Void> respond(Fetched fetched) {
      Answer answer = fetched.answer();
      int status = answer.status();
      HttpServerResponse response = visit.request().response();
      String control =
          String.join(",", answer.headers().getAll(HttpHeaders.CACHE_CONTROL)).contains("no-store")
              ? "no-store"
              : "private, no-cache";
      response
          .putHeader(HttpHeaders.CACHE_CONTROL, control)
          .headers()
          .add("retry-after", answer.headers().getAll("retry-after"));
      requireUsable(answer);
      String location = answer.headers().get(HttpHeaders.LOCATION);
      if (location != null) {
        response.putHeader(
            HttpHeaders.LOCATION, Locations.toPublic(visit, target, source.address(), location));
      }
      if (fetched.reading() != null) {

        return page()
            .send(
                status,
                new Main(
                    fetched.reading().section(),
                    access,
                    source,
                    fetched,
                    System.nanoTime() - began));
      }
      if (hasNoContent(status)) {
        return response.setStatusCode(status).end();
      }
      if (answer instanceof Answer.Whole whole && status >= 400 && whole.body().length() == 0) {
        throw status == 404
            ? ErrorPages.notFound()
            : new ProblemException(status, "The request was refused.");
      }
      return PassThrough.send(visit, answer, control);
    }

    private Throwable blame(Throwable failure) {
      return failure instanceof AddonFailure known
          ? known.of(
              "The screen "
                  + target.pageLink()
                  + ":"
                  + target.screen()
                  + " of the addon "
                  + source.addon().name())
          : failure;
    }
  }

  private static void requireUsable(Answer answer) {
    int status = answer.status();
    if (status == 503) {
      throw new ProblemException(
          503, "This page is unavailable for the moment. Try again shortly.");
    }
    if (status >= 500
        || (status / 100 == 3
            && !(REDIRECTS.contains(status) && answer.headers().contains(HttpHeaders.LOCATION)))) {
      throw new AddonFailure(
          status == 504 ? AddonFailure.Kind.TIMEOUT : AddonFailure.Kind.BAD_ANSWER,
          "it answered " + status);
    }
  }

  /** Whether the body of an answer with this status is never shown. */
  private static boolean hasNoContent(int status) {
    return status >= 500 || status / 100 == 3 || status == 204 || status == 205;
  }

  private static boolean isPassedThrough(int status, MultiMap headers) {
    return isPassedThrough(status, headers, Lengths.of(headers));
  }

  /** Whatever is no part of a page: a download, JSON, a feed, or HTML that is meant to be saved. */
  private static boolean isPassedThrough(int status, MultiMap headers, long length) {
    if (hasNoContent(status)) {
      return false;
    }
    if (Answer.isFragment(headers)) {
      return requireNonNullElse(headers.get("content-disposition"), "")
          .toLowerCase(Locale.ROOT)
          .startsWith("attachment");
    }
    return length != 0 || (status < 400 && !Answer.typeOf(headers).isEmpty());
  }
}
