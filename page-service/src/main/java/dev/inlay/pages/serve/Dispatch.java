package dev.inlay.pages.serve;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Listener.Event;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.Podlets;
import dev.inlay.pages.compose.Composer;
import dev.inlay.pages.compose.Main;
import dev.inlay.pages.media.MediaServer;
import dev.inlay.pages.moments.Reaction;
import dev.inlay.pages.moments.RequestEvents;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.visit.Visit;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.regex.Pattern;

/** Finds what a request names, holds it to that thing's rules, and has it served. */
@Singleton
final class Dispatch {
  private static final String BUILT_IN = "inlay";
  private static final Pattern FOR_CRAWLERS =
      Pattern.compile("/robots\\.txt|/sitemap(-[0-9]{1,6})?\\.xml");

  private final Composer composer;
  private final Screens screens;
  private final MediaServer media;
  private final Relays relays;
  private final RequestEvents events;
  private final Failures failures;

  Dispatch(
      Composer composer,
      Screens screens,
      MediaServer media,
      Relays relays,
      RequestEvents events,
      Failures failures) {
    this.composer = composer;
    this.screens = screens;
    this.media = media;
    this.relays = relays;
    this.events = events;
    this.failures = failures;
  }

  Future<Void> serve(Visit visit) {
    String refusal = visit.request().getHeader(Internal.REFUSAL);
    if (refusal != null) {
      checkAddress(visit);
      throw new ProblemException(Json.read(Percent.decode(refusal), Problem.class));
    }
    if (MediaServer.handles(visit.path())) {
      return media.serve(visit);
    }
    if (visit.path().startsWith(Podlets.PROXY)) {
      return relays.podlet(visit);
    }
    if (!visit.app().addons().hasHearers() || visit.request().headers().contains(Internal.WANT)) {
      return route(visit, false);
    }
    return events
        .tell(visit, Event.BOOTSTRAP, null)
        .compose(told -> route(visit, true))
        .recover(failure -> failures.send(visit, failure, null))
        .onComplete(either -> afterwards(visit));
  }

  private void afterwards(Visit visit) {
    int status = visit.request().response().getStatusCode();
    (visit.isAdmitted() ? events.tell(visit, Event.AFTER, status) : Future.<Void>succeededFuture())
        .onComplete(told -> events.tell(visit, Event.TEARDOWN, status));
  }

  private Future<Void> route(Visit visit, boolean heard) {
    AppView app = visit.app();
    Target target = app.routes().match(visit.path(), Query.parse(visit.request().query()));
    Addon builtIn =
        target == null && FOR_CRAWLERS.matcher(visit.path()).matches() ? app.addon(BUILT_IN) : null;
    if (builtIn != null) {
      return relays.builtIn(visit, builtIn);
    }
    // The zone comes first, so that a 404 doesn't tell outsiders which pages it has.
    visit.enter(app.zone(target == null ? app.routes().zoneOf(visit.path()) : target.zone()));
    if (target == null) {
      throw ErrorPages.notFound();
    }
    visit.requireMethod(methodsOf(app, target));
    List<Access> rules = app.permissions().rulesFor(target);
    rules.forEach(visit::require);
    if (!heard) {
      return render(visit, target, rules);
    }
    return events
        .before(visit)
        .compose(
            reaction ->
                reaction instanceof Reaction.Redirect to
                    ? Failures.redirect(visit, to)
                    : render(visit, target, rules));
  }

  private Future<Void> render(Visit visit, Target target, List<Access> rules) {
    visit.admit(RequestEvents.surround(visit, target));
    StoredPage stored = visit.app().page(target.zone(), target.page());
    if (stored == null) {
      return screens.serve(visit, target, rules);
    }
    StoredPage page = stored.in(visit.language(target));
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
