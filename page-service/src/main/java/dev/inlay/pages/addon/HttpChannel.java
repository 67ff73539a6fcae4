package dev.inlay.pages.addon;

import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.kit.net.HostList;
import dev.inlay.kit.trace.Span;
import dev.inlay.kit.trace.Tracing;
import dev.inlay.pages.limits.Limits;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.opentelemetry.api.trace.SpanKind;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The pool and the circuit breaker of one version of an addon. */
final class HttpChannel implements Channel {
  private static final long RETIRE_CHECK_MS = 10_000;

  /** Opens when four calls in five get no answer. An addon's own 404s and 500s are answers. */
  private static final CircuitBreakerConfig BREAKER =
      CircuitBreakerConfig.custom()
          .slidingWindowSize(40)
          .minimumNumberOfCalls(20)
          .failureRateThreshold(80)
          .slowCallDurationThreshold(Duration.ofDays(1))
          .waitDurationInOpenState(Duration.ofSeconds(2))
          .permittedNumberOfCallsInHalfOpenState(10)
          .build();

  final Vertx vertx;
  final HttpClient http;
  final CircuitBreaker breaker;
  final Limits limits;
  final AtomicInteger inFlight = new AtomicInteger();
  final Tally tally;
  private final String addon;
  private final Tracing tracing;
  private final Bundles bundles;
  private final HostList allowed;
  private final Map<String, Boolean> verdicts = new ConcurrentHashMap<>();

  HttpChannel(
      Vertx vertx,
      String addon,
      Limits limits,
      HostList allowed,
      Bundles bundles,
      Tally tally,
      Tracing tracing) {
    this.tracing = tracing;
    this.addon = addon;
    this.bundles = bundles;
    this.tally = tally;
    this.vertx = vertx;
    this.limits = limits;
    this.allowed = allowed;
    this.breaker = CircuitBreaker.of(addon, BREAKER);
    this.http =
        vertx
            .httpClientBuilder()
            // A failure reaches the call that it hit. Without a handler, Vert.x would log it too.
            .withConnectHandler(connection -> connection.exceptionHandler(seenElsewhere -> {}))
            .with(
                new HttpClientOptions()
                    .setMaxHeaderSize((int) limits.addonHeaders().asLongValue())
                    .setMaxChunkSize(1 << 16)
                    .setKeepAliveTimeout(30)
                    .setConnectTimeout(5_000))
            .with(
                new PoolOptions()
                    .setHttp1MaxSize(limits.addonConnections())
                    .setMaxWaitQueueSize(limits.addonQueue()))
            .build();
  }

  @Override
  public Future<Answer> send(Call call, Cancellation cancellation) {
    long began = System.nanoTime();
    Span span =
        tracing.within(call.headers().get(InlayHeaders.TRACEPARENT), SpanKind.CLIENT, addon);
    if (span != null) {
      call.headers()
          .set(
              InlayHeaders.TRACEPARENT,
              span.with("url.path", call.address().getRawPath()).traceparent());
    }
    return route(call, cancellation)
        .andThen(
            result -> {
              tally.count(result, System.nanoTime() - began);
              if (span != null) {
                span.end(result.succeeded() ? result.result().status() : 0);
              }
            });
  }

  private Future<Answer> route(Call call, Cancellation cancellation) {
    URI address = call.address();
    if (Bundles.holds(address)) {
      return bundles.read(addon, address);
    }
    // The registry checked this at install, but the operator may have shortened the list since.
    // Only a manifest names origins, so there are few verdicts to keep.
    if (!verdicts.computeIfAbsent(
        address.getScheme() + address.getRawAuthority(), origin -> allowed.allows(address))) {
      return Future.failedFuture(
          new AddonFailure(
              AddonFailure.Kind.NOT_CALLED, address.getHost() + " is not in inlay.addons.allow"));
    }
    return new Exchange(this, call).start(cancellation);
  }

  /** Closes the pool once the calls that still use it have ended. */
  void retire() {
    vertx.setPeriodic(
        RETIRE_CHECK_MS,
        timer -> {
          if (inFlight.get() == 0 && vertx.cancelTimer(timer)) {
            http.close();
          }
        });
  }
}
