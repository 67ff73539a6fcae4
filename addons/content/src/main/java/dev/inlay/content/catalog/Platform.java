package dev.inlay.content.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.behavior.Supplied;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.setup.CallTrace;
import dev.inlay.content.sql.Waiting;
import dev.inlay.contracts.language.AppStrings;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Calls to Inlay's gateway. No other address is ever called. */
@Singleton
public final class Platform {
  private static final Duration DEADLINE = Duration.ofSeconds(12);

  /** What the gateway said of an address. */
  public record Head(int status, @Nullable String location) {}

  private final Vertx vertx;
  private final HttpClient http;
  private final String gateway;

  Platform(Vertx vertx, @ConfigProperty(name = "inlay.url") URI gateway) {
    this.vertx = vertx;
    this.http =
        vertx.createHttpClient(
            new io.vertx.core.http.PoolOptions().setHttp1MaxSize(16).setMaxWaitQueueSize(256));
    this.gateway = gateway.toString().replaceFirst("/$", "");
  }

  /** Calls another addon's behaviour, through the registry, which signs the call. */
  Supplied.Reply behavior(String addon, String name, String token, JsonNode body) {
    RequestOptions request =
        request(
                HttpMethod.POST,
                "/api/v1/addons/" + Percent.encode(addon) + "/behaviors/" + Percent.encode(name),
                token)
            .putHeader("content-type", "application/json");
    try {
      return Waiting.on(
          http.request(request)
              .compose(
                  call ->
                      call.send(body.toString())
                          .compose(
                              response ->
                                  response
                                      .body()
                                      .map(
                                          bytes ->
                                              new Supplied.Reply(
                                                  response.statusCode(),
                                                  Nodes.parse(bytes.toString()))))),
          DEADLINE,
          "The behaviour " + name);
    } catch (Waiting.Unavailable failed) {
      throw new ProblemException(502, "Nothing was changed. " + failed.getMessage());
    }
  }

  /**
   * Asks for a page as a guest.
   *
   * @param target an encoded path, from its first slash, and query
   * @param host that of the app to ask; null for the default app
   */
  public Head head(String target, @Nullable String host) {
    RequestOptions request = request(HttpMethod.HEAD, "/", null).setURI(target);
    if (host != null) {
      request.putHeader("host", host);
    }
    return Waiting.on(
        http.request(request)
            .compose(call -> call.send())
            .map(response -> new Head(response.statusCode(), response.getHeader("location"))),
        DEADLINE,
        "The gateway");
  }

  /** An addon's strings as an app has them, or Inlay's own. It doesn't wait. */
  public Future<AppStrings> strings(String app, String language, String addon, String token) {
    String path =
        "/api/v1/apps/%s/strings?language=%s&addon=%s"
            .formatted(Percent.encode(app), Percent.encode(language), addon);
    return http.request(request(HttpMethod.GET, path, token))
        .compose(
            call ->
                call.send()
                    .expecting(HttpResponseExpectation.SC_OK)
                    .compose(HttpClientResponse::body))
        .compose(
            body ->
                vertx.executeBlocking(() -> AppStrings.read(Nodes.parse(body.toString())), false));
  }

  private RequestOptions request(HttpMethod method, String path, @Nullable String token) {
    RequestOptions request =
        new RequestOptions()
            .setMethod(method)
            .setAbsoluteURI(gateway + path)
            .setConnectTimeout(DEADLINE.toMillis())
            .setIdleTimeout(DEADLINE.toMillis());
    String trace = CallTrace.header();
    if (trace != null) {
      request.putHeader(InlayHeaders.TRACEPARENT, trace);
    }
    return token == null ? request : request.putHeader("authorization", "Bearer " + token);
  }
}
