package dev.inlay.gateway.reply;

import dev.inlay.kit.service.Timers;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Times every request, by a few kinds of route and the class of its status, so labels stay bounded.
 */
@Singleton
public final class RequestMetrics {
  public static final String NAME = "inlay.http.requests";

  /** What a request was for. */
  public enum Route {
    PAGE,
    MEDIA,
    API,
    AUTH
  }

  private static final int CLASSES = 4;

  private final List<Timer> timers = new ArrayList<>();

  RequestMetrics(MeterRegistry metrics) {
    for (String route : List.of("page", "media", "api", "auth")) {
      for (int i = 0; i < CLASSES; i++) {
        timers.add(Timers.of(metrics, NAME, "route", route, "status", (i + 2) + "xx"));
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // An index is all that the page path can afford.
  public void record(Route route, int status, long nanos) {
    int kind = Math.max(0, Math.min(CLASSES - 1, status / 100 - 2));
    timers.get(route.ordinal() * CLASSES + kind).record(nanos, TimeUnit.NANOSECONDS);
  }
}
