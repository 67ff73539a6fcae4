package dev.inlay.pages.serve;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.purge.PurgeFollower;
import dev.inlay.kit.purge.Purges;
import dev.inlay.kit.service.Routes;
import dev.inlay.kit.service.ServiceGuard;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Credentials;
import dev.inlay.pages.compose.Composer;
import dev.inlay.pages.compose.Main;
import dev.inlay.pages.media.MediaServer;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.visit.Visit;
import dev.inlay.pages.world.AppView;
import dev.inlay.pages.world.World;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** The page path. It is a plain Vert.x route, ahead of everything that the API needs. */
@Singleton
final class PageRoute {
  private static final BodyLimit RECIPE = new BodyLimit(64 << 20, "a plan's recipe");
  private final World world;
  private final Composer composer;
  private final Screens screens;
  private final MediaServer media;
  private final ErrorPages errors;
  private final Credentials credentials;

  private final PurgeFollower purges;
  private final Counter pagesAsked;
  private final Counter holesAsked;

  PageRoute(
      World world,
      Composer composer,
      Screens screens,
      MediaServer media,
      ErrorPages errors,
      Credentials credentials,
      Purges purges,
      MeterRegistry metrics) {
    this.world = world;
    this.composer = composer;
    this.screens = screens;
    this.media = media;
    this.errors = errors;
    this.credentials = credentials;
    this.purges = purges.follower();
    this.pagesAsked = metrics.counter("inlay.gateway.calls", "for", "page");
    this.holesAsked = metrics.counter("inlay.gateway.calls", "for", "holes");
  }

  void install(@Observes Router router) {
    // The path is tested as it was sent: a router would first fold its dots and slashes.
    router
        .route()
        .order(ServiceGuard.AFTER_GUARD)
        .handler(
            call -> {
              if (call.request().path().startsWith(Internal.PAGES + "/")) {
                pagesAsked.increment();
                receive(call.request(), this::serve);
              } else if (call.request().path().startsWith(Internal.HOLES + "/")) {
                holesAsked.increment();
                receive(
                    call.request(),
                    visit ->
                        Routes.read(visit.request(), RECIPE)
                            .compose(recipe -> composer.fill(visit, recipe)));
              } else {
                call.next();
              }
            });
    router
        .route(Internal.JWKS)
        .handler(
            call ->
                call.response()
                    .putHeader("content-type", "application/json")
                    .putHeader("cache-control", "public, max-age=300")
                    .end(credentials.publicKeys()));
  }

  private void receive(HttpServerRequest request, Function<Visit, Future<Void>> action) {
    Cancellation cancellation = new Cancellation();
    request.pause().response().closeHandler(closed -> cancellation.cancel());
    world
        .catchUp(request.headers())
        .compose(
            current ->
                purges.catchUp(Internal.revision(request.getHeader(Internal.PURGES_REVISION))))
        .map(
            current ->
                new Visit(
                    request,
                    world.view(requireNonNullElse(request.getHeader(InlayHeaders.APP), "")),
                    cancellation))
        .compose(
            visit ->
                Future.succeededFuture(visit)
                    .compose(action)
                    .recover(failure -> errors.send(visit, failure, null)))
        .onFailure(failure -> errors.sendPlain(request, failure, cancellation))
        .onComplete(either -> finish(request, cancellation));
  }

  /** Ends the calls that nobody waited for, and reads what is left of a body that nobody wanted. */
  private static void finish(HttpServerRequest request, Cancellation cancellation) {
    cancellation.cancel();
    if (!request.isEnded()) {
      request.handler(null).resume();
    }
  }

  private Future<Void> serve(Visit visit) {
    String refusal = visit.request().getHeader(Internal.REFUSAL);
    if (refusal != null) {
      checkAddress(visit);
      throw new ProblemException(Json.read(Percent.decode(refusal), Problem.class));
    }
    if (MediaServer.handles(visit.path())) {
      return media.serve(visit);
    }
    AppView app = visit.app();

    Target target = app.routes().match(visit.path(), Query.parse(visit.request().query()));
    // The zone comes first, so that a 404 doesn't tell outsiders which pages it has.
    visit.enter(app.zone(target == null ? app.routes().zoneOf(visit.path()) : target.zone()));
    if (target == null) {
      throw ErrorPages.notFound();
    }
    visit.requireMethod(methodsOf(app, target));
    List<Access> rules = app.permissions().rulesFor(target);
    rules.forEach(visit::require);
    StoredPage page = app.page(target.zone(), target.page());
    if (page == null) {
      return screens.serve(visit, target, rules);
    }
    return composer
        .begin(visit, target, page.layout())
        .send(200, Main.stored(Section.of(page.plan(), page.title()), rules));
  }

  /**
   * A request that could never have been served is told so, before anything else is held against
   * it.
   */
  private static void checkAddress(Visit visit) {
    AppView app = visit.app();
    if (!visit.request().headers().contains(Internal.REFUSED_METHOD)
        || !app.zone(app.routes().zoneOf(visit.path())).access().admits(visit.member())) {
      return;
    }
    Target target = app.routes().match(visit.path(), Query.parse(visit.request().query()));
    if (target == null) {
      throw ErrorPages.notFound();
    }
    if (app.zone(target.zone()).access().admits(visit.member())) {
      visit.requireMethod(methodsOf(app, target));
    }
  }

  private static List<String> methodsOf(AppView app, Target target) {
    Screen screen = app.screen(target);
    if (screen == null && !app.hasStoredPage(target.zone(), target.page())) {
      throw ErrorPages.notFound();
    }
    return screen == null ? List.of("GET") : screen.methods();
  }
}
