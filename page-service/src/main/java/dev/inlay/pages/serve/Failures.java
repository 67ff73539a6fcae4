package dev.inlay.pages.serve;

import dev.inlay.contracts.manifest.Listener.Event;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.compose.Composition;
import dev.inlay.pages.media.MediaServer;
import dev.inlay.pages.moments.Reaction;
import dev.inlay.pages.moments.RequestEvents;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Gives listeners their say in a failure, before it becomes an error page. */
@Singleton
final class Failures {
  private final RequestEvents events;
  private final ErrorPages errors;

  Failures(RequestEvents events, ErrorPages errors) {
    this.events = events;
    this.errors = errors;
  }

  /** See {@link ErrorPages#send}. */
  Future<Void> send(Visit visit, Throwable failure, @Nullable Composition begun) {
    if (!visit.app().addons().hasHearers()
        || visit.cancellation().isCancelled()
        || visit.request().headers().contains(Internal.WANT)) {
      return errors.send(visit, failure, begun, null);
    }
    Problem problem =
        failure instanceof ProblemException refusal
            ? refusal.problem()
            : Problem.of(
                statusOf(failure),
                failure instanceof AddonFailure
                    ? String.valueOf(failure.getMessage())
                    : "An error in Inlay");
    Event event = eventOf(visit, problem.status());
    Future<Reaction> reaction =
        event == null
            ? Future.succeededFuture(Reaction.NONE)
            : events.failed(visit, event, problem);
    return reaction.compose(
        made ->
            made instanceof Reaction.Redirect to && !visit.request().response().headWritten()
                ? redirect(visit, to)
                : errors.send(
                    visit,
                    failure,
                    begun,
                    made instanceof Reaction.Content own ? own.section() : null));
  }

  static Future<Void> redirect(Visit visit, Reaction.Redirect to) {
    HttpServerResponse response = visit.request().response();
    ErrorPages.ABANDONED.forEach(response.headers()::remove);
    return response
        .setStatusCode(to.status())
        .putHeader(HttpHeaders.LOCATION, to.location())
        .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
        .end();
  }

  private static int statusOf(Throwable failure) {
    return AddonFailure.is(failure, AddonFailure.Kind.TIMEOUT)
        ? 504
        : failure instanceof AddonFailure ? 502 : 500;
  }

  private static @Nullable Event eventOf(Visit visit, int status) {
    return switch (status) {
      case 401, 403 ->
          Event.CSRF_FAILED.label().equals(visit.request().getHeader(Internal.EVENT))
              ? Event.CSRF_FAILED
              : Event.ACCESS_DENIED;
      case 404 -> MediaServer.handles(visit.path()) ? Event.MEDIA_NOT_FOUND : Event.NOT_FOUND;
      default -> status >= 500 ? Event.EXCEPTION : null;
    };
  }
}
