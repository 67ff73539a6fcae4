package dev.inlay.pages.addon;

import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.kit.net.HostList;
import dev.inlay.kit.trace.Span;
import dev.inlay.kit.trace.Tracing;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.wire.Dialer;
import dev.inlay.pages.wire.Lines;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.opentelemetry.api.trace.SpanKind;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.impl.ContextInternal;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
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
  final long maxFragment;
  final AtomicInteger inFlight = new AtomicInteger();
  final Tally tally;
  private final String addon;
  private final Tracing tracing;
  private final Bundles bundles;
  private final HostList allowed;
  private final Dialer dialer;

  /** Empty for one that is not allowed. Only a manifest names origins, so there are few. */
  private final Map<Origin, Optional<Lines>> origins = new ConcurrentHashMap<>();

  private record Origin(String scheme, String authority) {}

  HttpChannel(
      Vertx vertx,
      String addon,
      Limits limits,
      HostList allowed,
      Dialer dialer,
      Bundles bundles,
      Tally tally,
      Tracing tracing) {
    this.tracing = tracing;
    this.addon = addon;
    this.bundles = bundles;
    this.tally = tally;
    this.vertx = vertx;
    this.limits = limits;
    this.maxFragment = limits.fragment().asLongValue();
    this.dialer = dialer;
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
    Origin origin = new Origin(address.getScheme(), address.getRawAuthority());
    Optional<Lines> lines = origins.get(origin);
    if (lines == null) {
      lines = origins.computeIfAbsent(origin, first -> linesTo(address));
    }
    if (lines.isEmpty()) {
      return Future.failedFuture(
          new AddonFailure(
              AddonFailure.Kind.NOT_CALLED, address.getHost() + " is not in inlay.addons.allow"));
    }
    ContextInternal context = ContextInternal.current();
    Exchange exchange =
        call.isPlain() && context != null && context.nettyEventLoop().inEventLoop()
            ? new PlainExchange(this, call, lines.get(), context)
            : new StreamingExchange(this, call);
    return exchange.start(cancellation);
  }

  /** The registry checked the address at install, but the list may have been shortened since. */
  private Optional<Lines> linesTo(URI address) {
    Lines.Bounds bounds =
        new Lines.Bounds(
            limits.addonConnections(),
            limits.addonQueue(),
            (int) limits.addonHeaders().asLongValue(),
            maxFragment);
    return allowed.allows(address)
        ? Optional.of(new Lines(dialer, address, bounds))
        : Optional.empty();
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
