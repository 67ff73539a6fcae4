package dev.inlay.pages.moments;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.Listener;
import dev.inlay.contracts.manifest.Listener.Event;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.session.SessionChange;
import dev.inlay.contracts.text.Query;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.AppAddons.Hearer;
import dev.inlay.pages.addon.Call;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Credentials;
import dev.inlay.pages.addon.SessionHeaders;
import dev.inlay.pages.compose.SectionReader;
import dev.inlay.pages.compose.Source;
import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.visit.Locations;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Tells listeners of a request's moments, and says what they make of it. */
@Singleton
public final class RequestEvents {
  private static final QuietLog LOG = new QuietLog(RequestEvents.class);
  private static final List<Event> AROUND =
      List.of(Event.BOOTSTRAP, Event.BEFORE, Event.AFTER, Event.TEARDOWN);
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final Credentials credentials;
  private final SectionReader reader;

  RequestEvents(Credentials credentials, SectionReader reader) {
    this.credentials = credentials;
    this.reader = reader;
  }

  /** Whether a listener must hear of every request for a page, which therefore can have no plan. */
  public static boolean surround(Visit visit, Target target) {
    return visit.app().addons().hasHearers()
        && AROUND.stream()
            .anyMatch(
                event -> !hearers(visit, Moment.of(event, visit, target, null, null)).isEmpty());
  }

  /** False if a listener says that this app should not take the request. */
  public Future<Boolean> detect(Visit visit) {
    Reaction declined = new Reaction.Redirect(404, "");
    return run(
            visit,
            Event.DETECT,
            null,
            null,
            (hearer, answer) ->
                Future.succeededFuture(answer.status() == 404 ? declined : Reaction.NONE))
        .map(Reaction.NONE::equals);
  }

  /** Tells of a moment at which listeners have no say. It never fails. */
  public Future<Void> tell(Visit visit, Event event, @Nullable Integer status) {
    return run(
            visit, event, status, null, (hearer, answer) -> Future.succeededFuture(Reaction.NONE))
        .mapEmpty();
  }

  /**
   * Asks whether a page may be served. It fails with a 403 or a 401 if a listener says no, or says
   * nothing.
   */
  public Future<Reaction> before(Visit visit) {
    return run(
        visit,
        Event.BEFORE,
        null,
        null,
        (hearer, answer) -> {
          Reaction redirect = redirect(visit, hearer, answer);
          return answer.status() / 100 == 2 || !redirect.equals(Reaction.NONE)
              ? Future.succeededFuture(redirect)
              : Future.failedFuture(visit.denial(answer.status() == 401 && visit.member() == null));
        });
  }

  /** Lets listeners answer an error in their own way. It never fails. */
  public Future<Reaction> failed(Visit visit, Event event, Problem problem) {
    return run(
        visit,
        event,
        problem.status(),
        problem.detail(),
        (hearer, answer) ->
            answer.status() == 200 && Answer.isFragment(answer.headers())
                ? reader
                    .read(visit.app(), sourceOf(visit, hearer, targetOf(visit)), answer)
                    .<Reaction>map(Reaction.Content::new)
                    .otherwise(Reaction.NONE)
                : Future.succeededFuture(redirect(visit, hearer, answer)));
  }

  private Future<Reaction> run(
      Visit visit,
      Event event,
      @Nullable Integer status,
      @Nullable String detail,
      BiFunction<Hearer, Answer.Whole, Future<Reaction>> judge) {
    Future<Reaction> reaction = Future.succeededFuture(Reaction.NONE);
    if (visit.app().addons().hearers(event).isEmpty()) {
      return reaction;
    }
    Target target = targetOf(visit);
    Moment moment = Moment.of(event, visit, target, status, detail);
    for (Hearer hearer : hearers(visit, moment)) {
      reaction =
          reaction.compose(
              earlier ->
                  !earlier.equals(Reaction.NONE)
                      ? Future.succeededFuture(earlier)
                      : call(visit, hearer, target, moment)
                          .compose(
                              answer -> judge.apply(hearer, answer),
                              failure -> unheard(visit, hearer, failure)));
    }
    return reaction;
  }

  /** From the app to the screen on the way in, and back on the way out. */
  private static List<Hearer> hearers(Visit visit, Moment moment) {
    int direction = moment.event() == Event.BOOTSTRAP || moment.event() == Event.BEFORE ? 1 : -1;
    return visit.app().addons().hearers(moment.event()).stream()
        .filter(hearer -> moment.concerns(hearer.listener()))
        .sorted(Comparator.comparingInt(hearer -> direction * depth(hearer.listener())))
        .toList();
  }

  private static int depth(Listener listener) {
    return listener.module() == null ? 0 : listener.screen() == null ? 1 : 2;
  }

  /** The call is not the visitor's to cancel: some come after their response has ended. */
  private Future<Answer.Whole> call(
      Visit visit, Hearer hearer, @Nullable Target target, Moment moment) {
    Source source = sourceOf(visit, hearer, target);
    return credentials
        .send(
            hearer.addon(),
            source.facts(),
            source.options(),
            visit.traceparent(),
            Call.post(source.address(), hearer.listener().timeoutMs(), moment),
            new Cancellation())
        .map(
            answer -> {
              if (answer.status() >= 500) {
                throw new AddonFailure(
                    AddonFailure.Kind.BAD_ANSWER, "it answered " + answer.status());
              }
              SessionChange change = SessionHeaders.read(hearer.addon().name(), answer.headers());
              if (change != null) {
                visit.session().change(change);
              }
              return (Answer.Whole) answer;
            });
  }

  private static Source sourceOf(Visit visit, Hearer hearer, @Nullable Target target) {
    return Source.live(
        visit, hearer.addon(), hearer.addon().resolve(hearer.listener().path()), target);
  }

  private static Future<Reaction> unheard(Visit visit, Hearer hearer, Throwable failure) {
    Event event = hearer.listener().event();
    LOG.warn(
        "The "
            + event.label()
            + " listener of the addon "
            + hearer.addon().name()
            + " failed: "
            + failure.getMessage(),
        visit.id());
    return event == Event.BEFORE
        ? Future.failedFuture(visit.denial(false))
        : Future.succeededFuture(Reaction.NONE);
  }

  private static Reaction redirect(Visit visit, Hearer hearer, Answer answer) {
    String location = answer.headers().get(HttpHeaders.LOCATION);
    if (location == null || !REDIRECTS.contains(answer.status())) {
      return Reaction.NONE;
    }
    Target from =
        requireNonNullElse(
            targetOf(visit),
            Target.of(Catalog.ROOT_ZONE, visit.app().defaultPage(Catalog.ROOT_ZONE)));
    return new Reaction.Redirect(
        answer.status(), Locations.toPublic(visit, from, hearer.addon().url(), location));
  }

  private static @Nullable Target targetOf(Visit visit) {
    return visit.app().routes().match(visit.path(), Query.parse(visit.request().query()));
  }
}
