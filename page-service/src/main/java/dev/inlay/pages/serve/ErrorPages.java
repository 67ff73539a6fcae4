package dev.inlay.pages.serve;

import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.http.Relay;
import dev.inlay.kit.service.Problems;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.compose.Composer;
import dev.inlay.pages.compose.Composition;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.visit.Visit;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Tells visitors what went wrong, in the site's layout. Causes that are ours go to the log alone.
 */
@Singleton
final class ErrorPages {
  private static final Logger LOG = Logger.getLogger(ErrorPages.class);
  private static final QuietLog QUIET = new QuietLog(ErrorPages.class);

  /** Set for an answer that then didn't come. */
  static final List<String> ABANDONED =
      List.of(
          "content-length",
          "content-encoding",
          "content-disposition",
          "content-range",
          "etag",
          "location");

  private final Composer composer;

  ErrorPages(Composer composer) {
    this.composer = composer;
  }

  static ProblemException notFound() {
    return new ProblemException(404, "There is no page at this address.");
  }

  /**
   * Answers a failure with a page, or with a problem if the client prefers one.
   *
   * @param begun the page whose panels are already under way, if there is one
   * @param instead what a listener wants shown in place of the usual text
   */
  Future<Void> send(
      Visit visit, Throwable failure, @Nullable Composition begun, @Nullable Section instead) {
    HttpServerResponse response = visit.request().response();
    if (visit.cancellation().isCancelled()
        || response.headWritten()
        || visit.request().headers().contains(Internal.WANT)
        || Problem.isPreferred(visit.request().getHeader(HttpHeaders.ACCEPT))) {
      sendPlain(visit.request(), failure, visit.cancellation());
      return Future.succeededFuture();
    }
    Problem problem = prepare(visit.request(), failure);
    if (problem.status() == 401
        && visit.request().headers().contains(Internal.CAN_SIGN_IN)
        && response.headers().contains(Internal.DENIED)) {
      // The gateway sends this visitor to sign in, so no page would be seen.
      Problems.send(response, problem);
      return Future.succeededFuture();
    }
    StoredPage own = problem.status() == 404 ? notFoundPage(visit) : null;
    String layout = own == null ? PageSource.DEFAULT_LAYOUT : own.layout();
    Target place = placeOf(visit);
    Composition page = begun != null ? begun : composer.begin(visit, place, layout);
    return page.sendRegardless(
        problem.status(),
        instead != null ? instead : ErrorText.of(problem, own, visit.app(), visit.language(place)));
  }

  /** Answers with a problem, or breaks off a response that has already begun. */
  void sendPlain(HttpServerRequest request, Throwable failure, Cancellation cancellation) {
    if (cancellation.isCancelled() || request.response().ended()) {
      return;
    }
    if (request.response().headWritten()) {
      QUIET.warn(
          "A response was broken off: " + failure.getMessage(),
          request.getHeader(InlayHeaders.REQUEST_ID));
      Relay.abort(request);
    } else {
      Problems.send(request.response(), prepare(request, failure));
    }
  }

  private static Problem prepare(HttpServerRequest request, Throwable failure) {
    String id = request.getHeader(InlayHeaders.REQUEST_ID);
    ABANDONED.forEach(request.response().headers()::remove);
    request.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
    return problemOf(failure, id).withRequestId(id);
  }

  private static Problem problemOf(Throwable failure, String id) {
    if (failure instanceof ProblemException refusal) {
      return refusal.problem();
    }
    if (!(failure instanceof AddonFailure)) {
      LOG.errorf(failure, "Request %s failed", id);
      return Problem.of(500, "Something went wrong on our side.");
    }
    QUIET.warn(String.valueOf(failure.getMessage()), id);
    if (AddonFailure.is(failure, AddonFailure.Kind.TIMEOUT)) {
      return Problem.of(504, "The service behind this page took too long. Try again shortly.");
    }
    boolean limit = AddonFailure.is(failure, AddonFailure.Kind.TOO_LARGE);
    return Problem.of(
        502,
        limit
            ? failure.getMessage() + "."
            : "The service behind this page isn't working. Try again shortly.");
  }

  /** A zone's panels are shown only to those who may enter it. */
  private static Target placeOf(Visit visit) {
    AppView app = visit.app();
    String zone = app.routes().zoneOf(visit.path());
    return new Target(
        app.zone(zone).access().admits(visit.member()) ? zone : Catalog.ROOT_ZONE,
        "_error",
        null,
        null,
        List.of(),
        Query.EMPTY,
        languageIn(visit));
  }

  /** The language that the address names, even if no page is there. */
  private static @Nullable String languageIn(Visit visit) {
    Query query = Query.parse(visit.request().query());
    Target target = visit.app().routes().match(visit.path(), query);
    String asked = target == null ? query.first("lang") : target.language();
    return asked != null && visit.app().settings().languages().contains(asked) ? asked : null;
  }

  private static @Nullable StoredPage notFoundPage(Visit visit) {
    AppView app = visit.app();
    String link = app.settings().notFoundPage();
    if (link == null) {
      return null;
    }
    Target target = app.routes().resolve(PageLink.parse(link), placeOf(visit));
    StoredPage page = app.page(target.zone(), target.page());
    return page != null
            && page.access().admits(visit.member())
            && app.zone(target.zone()).access().admits(visit.member())
        ? page
        : null;
  }
}
