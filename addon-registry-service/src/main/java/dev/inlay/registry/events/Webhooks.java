package dev.inlay.registry.events;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.kit.net.AllowedAddons;
import dev.inlay.kit.net.HostList;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.service.ServiceClient;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.trace.Span;
import dev.inlay.kit.trace.Tracing;
import dev.inlay.registry.fetch.FetchFailure;
import io.opentelemetry.api.trace.SpanKind;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Signs and sends events. A call has a deadline and follows no redirect. */
@Singleton
final class Webhooks {
  static final Duration TOKEN_DEADLINE = Duration.ofSeconds(3);
  private static final QuietLog LOG = new QuietLog(Webhooks.class);
  // For each host. One subscription that hangs holds only its own few of them.
  private static final int CONNECTIONS = 512;
  // Below the five seconds after which Node closes an idle connection.
  private static final int KEEP_ALIVE_SECONDS = 3;

  private final Vertx vertx;
  private final HttpClient http;
  private final ServiceClient pages;
  private final HostList allowed;
  private final Tracing tracing;

  Webhooks(
      Vertx vertx,
      AllowedAddons allowed,
      ServiceSecret secret,
      Tracing tracing,
      @ConfigProperty(name = "inlay.page-service.url") URI pages) {
    this.vertx = vertx;
    this.http =
        vertx
            .httpClientBuilder()
            .withConnectHandler(connection -> connection.exceptionHandler(seenByItsCall -> {}))
            .with(new HttpClientOptions().setKeepAliveTimeout(KEEP_ALIVE_SECONDS))
            .with(new PoolOptions().setHttp1MaxSize(CONNECTIONS).setMaxWaitQueueSize(CONNECTIONS))
            .build();
    this.pages = new ServiceClient(vertx, pages, secret);
    this.allowed = allowed.hosts();
    this.tracing = tracing;
  }

  /** Never fails. */
  Future<Attempt> send(Subscriber subscriber, Envelope event) {
    if (!allowed.allows(subscriber.url())) {
      return Future.succeededFuture(
          new Attempt.Failed("inlay.addons.allow does not list its host"));
    }
    var request =
        new CallbackToken.Request(
            subscriber.addon(),
            CallbackToken.EVENT_CLAIM,
            Json.tree(Map.of("sha256", event.digest())));
    return pages
        .post(CallbackToken.PATH, request, CallbackToken.class, TOKEN_DEADLINE)
        .compose(
            token -> post(subscriber, event, token.jwt()),
            failure -> {
              LOG.warn(
                  "Webhooks wait for the page service, which signs them: " + failure, event.id());
              return Future.succeededFuture(new Attempt.Unsigned());
            });
  }

  private Future<Attempt> post(Subscriber subscriber, Envelope event, String jwt) {
    Promise<Attempt> result = Promise.promise();
    int millis = subscriber.declared().timeoutMs();
    long timer =
        vertx.setTimer(
            millis,
            id ->
                result.tryComplete(
                    new Attempt.Failed("it timed out after " + millis + " ms (timeoutMs)")));
    Span span = tracing.within(event.traceparent(), SpanKind.CONSUMER, event.type());
    if (span != null) {
      span.with("inlay.addon", subscriber.addon());
      result.future().onSuccess(attempt -> span.end(attempt instanceof Attempt.Accepted ? 200 : 0));
    }
    String trace = span == null ? event.traceparent() : span.traceparent();
    http.request(options(subscriber.url(), trace, jwt).setConnectTimeout(millis))
        .compose(call -> exchange(call, event, result.future()))
        .onComplete(
            result::tryComplete,
            failure ->
                result.tryComplete(
                    new Attempt.Failed(requireNonNull(FetchFailure.of(failure).getMessage()))));
    return result.future().andThen(done -> vertx.cancelTimer(timer));
  }

  private static Future<Attempt> exchange(
      HttpClientRequest call, Envelope event, Future<Attempt> result) {
    call.exceptionHandler(seenInTheResult -> {});
    Future<Attempt> answered =
        call.send(event.json()).compose(answer -> answer.end().map(judge(answer.statusCode())));
    result.onComplete(
        over -> {
          if (!answered.isComplete()) {
            call.connection().close();
          }
        });
    return answered;
  }

  private static Attempt judge(int status) {
    return status / 100 == 2
        ? new Attempt.Accepted()
        : new Attempt.Failed(
            "it answered "
                + status
                + (status / 100 == 3 ? ", and a redirect is never followed" : ""));
  }

  private static RequestOptions options(URI url, @Nullable String trace, String jwt) {
    RequestOptions options =
        new RequestOptions()
            .setMethod(HttpMethod.POST)
            .setSsl(url.getScheme().equalsIgnoreCase("https"))
            .setHost(url.getHost())
            .setPort(Addresses.port(url))
            .setURI(Addresses.requestTarget(url))
            .setFollowRedirects(false)
            .putHeader("Authorization", "Bearer " + jwt)
            .putHeader("Content-Type", Change.CONTENT_TYPE + "; charset=utf-8")
            .putHeader("User-Agent", "Inlay");
    return trace == null ? options : options.putHeader(InlayHeaders.TRACEPARENT, trace);
  }
}
