package dev.inlay.pages.moments;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.Listener;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.visit.Visit;
import org.jspecify.annotations.Nullable;

/**
 * What a listener is sent.
 *
 * @param path below the app's base path, as it was sent
 * @param page {@code zone:page}, if the address names one that exists
 * @param status the response's, once there is one
 */
record Moment(
    Listener.Event event,
    String method,
    String host,
    String path,
    String query,
    @Nullable String page,
    @Nullable String screen,
    @Nullable String id,
    @Nullable Integer status,
    @Nullable String detail) {

  static Moment of(
      Listener.Event event,
      Visit visit,
      @Nullable Target target,
      @Nullable Integer status,
      @Nullable String detail) {
    return new Moment(
        event,
        visit.method(),
        requireNonNullElse(visit.origin(), "").replaceFirst("^https?://", ""),
        visit.path(),
        requireNonNullElse(visit.request().query(), ""),
        target == null ? null : target.pageLink(),
        target == null ? null : target.screen(),
        target == null ? null : target.id(),
        status,
        detail);
  }

  /** Whether a listener's module and screen take this request. */
  boolean concerns(Listener listener) {
    return listener.module() == null
        || (listener.module().equals(page)
            && (listener.screen() == null || listener.screen().equals(screen)));
  }
}
