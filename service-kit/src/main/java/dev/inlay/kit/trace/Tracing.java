package dev.inlay.kit.trace;

import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.context.Context;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Begins spans, and sends them to a collector from a bounded queue. Without an endpoint it does
 * nothing.
 */
@Singleton
public final class Tracing {
  private static final Pattern SAMPLED = Pattern.compile("00-([0-9a-f]{32})-([0-9a-f]{16})-01");
  private static final String CURRENT = "inlay.traceparent";

  /** Where spans go, and how many. */
  @ConfigMapping(prefix = "inlay.tracing")
  public interface Settings {
    /** A collector that takes OTLP over HTTP. */
    Optional<URI> endpoint();

    /** The share of requests that are traced, among those that bring no sampled context. */
    @WithDefault("0.01")
    double ratio();
  }

  private final @Nullable SdkTracerProvider provider;
  private final double ratio;

  Tracing(Settings settings, @ConfigProperty(name = "quarkus.application.name") String service) {
    ratio = settings.ratio();
    if (!(ratio >= 0 && ratio <= 1)) {
      throw new IllegalArgumentException(
          "inlay.tracing.ratio is " + ratio + ", expected a share from 0 to 1");
    }
    provider = settings.endpoint().map(collector -> connect(collector, service)).orElse(null);
  }

  private static SdkTracerProvider connect(URI collector, String service) {
    if (collector.getHost() == null || !String.valueOf(collector.getScheme()).matches("https?")) {
      throw new IllegalArgumentException(
          "inlay.tracing.endpoint is '"
              + collector
              + "', expected an address such as http://collector:4318");
    }
    OtlpHttpSpanExporter exporter =
        OtlpHttpSpanExporter.builder()
            .setEndpoint(collector.toString().replaceFirst("/?(v1/traces)?$", "/v1/traces"))
            .setTimeout(Duration.ofSeconds(5))
            .build();
    return SdkTracerProvider.builder()
        .setResource(Resource.builder().put("service.name", service).build())
        .addSpanProcessor(
            BatchSpanProcessor.builder(exporter).setScheduleDelay(Duration.ofSeconds(1)).build())
        .build();
  }

  /** A span within a sampled context; null for any other. */
  public @Nullable Span within(@Nullable String traceparent, SpanKind kind, String name) {
    if (provider == null || traceparent == null || !traceparent.endsWith("1")) {
      return null;
    }
    Matcher ids = SAMPLED.matcher(traceparent);
    if (!ids.matches()) {
      return null;
    }
    SpanContext parent =
        SpanContext.createFromRemoteParent(
            ids.group(1), ids.group(2), TraceFlags.getSampled(), TraceState.getDefault());
    return begin(
        provider, Context.root().with(io.opentelemetry.api.trace.Span.wrap(parent)), kind, name);
  }

  /**
   * The span of a request from outside: within its own context, or else the root of a new trace if
   * it is picked.
   */
  public @Nullable Span entering(@Nullable String traceparent, String name) {
    if (provider == null || traceparent != null) {
      return within(traceparent, SpanKind.SERVER, name);
    }
    return ThreadLocalRandom.current().nextDouble() < ratio
        ? begin(provider, Context.root(), SpanKind.SERVER, name)
        : null;
  }

  private static Span begin(
      SdkTracerProvider provider, Context parent, SpanKind kind, String name) {
    return new Span(
        provider.get("inlay").spanBuilder(name).setParent(parent).setSpanKind(kind).startSpan());
  }

  /** Makes a context that of the request on this event loop, for the events that it causes. */
  public static void setCurrent(String traceparent) {
    Vertx.currentContext().putLocal(CURRENT, traceparent);
  }

  /** Null outside a request. */
  public static @Nullable String current() {
    return VertxContext.isOnDuplicatedContext() ? Vertx.currentContext().getLocal(CURRENT) : null;
  }

  void stop(@Observes ShutdownEvent event) {
    if (provider != null) {
      provider.shutdown().join(2, TimeUnit.SECONDS);
    }
  }
}
