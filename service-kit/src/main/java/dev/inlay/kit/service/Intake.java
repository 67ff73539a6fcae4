package dev.inlay.kit.service;

import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.kit.trace.Span;
import dev.inlay.kit.trace.Tracing;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.trace.SpanKind;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Lets requests in up to a bound, past which they are refused at once rather than queued. */
@Singleton
public final class Intake {
  /** How many requests may be under way. */
  private final int limit;

  private final AtomicInteger underWay = new AtomicInteger();
  private final Counter shed;
  private final Tracing tracing;

  Intake(
      @ConfigProperty(name = "inlay.max-requests", defaultValue = "20000") int limit,
      MeterRegistry metrics,
      Tracing tracing) {
    this.limit = limit;
    this.shed = metrics.counter("inlay.requests.shed");
    this.tracing = tracing;
  }

  /** False if it has answered the request with a 503. Otherwise {@link #leave} must follow. */
  public boolean enter(HttpServerRequest request) {
    return enter(request, 1);
  }

  /** The same for a request that stands for several, each of which must leave. */
  public boolean enter(HttpServerRequest request, int count) {
    if (underWay.addAndGet(count) <= limit) {
      return true;
    }
    underWay.addAndGet(-count);
    shed.increment(count);
    Problems.send(
        request.response().putHeader("retry-after", "1"),
        Problem.of(
            503, "Too many requests are under way (inlay.max-requests). Try again shortly."));
    return false;
  }

  public void leave() {
    underWay.decrementAndGet();
  }

  /**
   * Begins the span of a call from another service, and makes it the parent of whatever reads the
   * header next.
   */
  public @Nullable Span trace(HttpServerRequest request, String name) {
    Span span = tracing.within(request.getHeader(InlayHeaders.TRACEPARENT), SpanKind.SERVER, name);
    if (span != null) {
      request
          .headers()
          .set(InlayHeaders.TRACEPARENT, span.with("url.path", request.path()).traceparent());
    }
    return span;
  }

  /**
   * For every route but the page path's, which comes earlier and does the same for itself at less
   * cost.
   */
  void install(@Observes Router router) {
    router.route().order(ServiceGuard.AFTER_GUARD + 1).handler(this::handle);
  }

  private void handle(RoutingContext call) {
    HttpServerRequest request = call.request();
    if (!enter(request)) {
      return;
    }
    Span span = trace(request, request.method().name());
    call.addEndHandler(
        ended -> {
          leave();
          if (span != null) {
            span.end(ended.succeeded() ? call.response().getStatusCode() : 0);
          }
        });
    String id = request.getHeader(InlayHeaders.REQUEST_ID);
    String traceparent = request.getHeader(InlayHeaders.TRACEPARENT);
    if (id != null && traceparent != null) {
      MDC.put(QuietLog.REQUEST_ID, id);
      Tracing.setCurrent(traceparent);
    }
    call.next();
  }
}
