package dev.inlay.registry.callback;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.net.AllowedAddons;
import dev.inlay.kit.net.HostList;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.service.ServiceClient;
import dev.inlay.kit.service.ServiceSecret;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Signs and sends the registry's calls to addons. */
@Singleton
public final class Callbacks {
  private static final Duration TOKEN_DEADLINE = Duration.ofSeconds(5);
  private static final int CONNECTIONS = 32;
  private static final int WAITING = 256;
  private static final int MAX_PROBLEM_BYTES = 8_192;
  private static final QuietLog LOG = new QuietLog(Callbacks.class);

  private final Vertx vertx;
  private final HttpClient http;
  private final ServiceClient pages;
  private final HostList allowed;

  Callbacks(
      Vertx vertx,
      AllowedAddons allowed,
      ServiceSecret secret,
      @ConfigProperty(name = "inlay.page-service.url") URI pages) {
    this.vertx = vertx;
    this.http =
        vertx.createHttpClient(
            new HttpClientOptions().setKeepAlive(false),
            new PoolOptions().setHttp1MaxSize(CONNECTIONS).setMaxWaitQueueSize(WAITING));
    this.pages = new ServiceClient(vertx, pages, secret);
    this.allowed = allowed.hosts();
  }

  /** The token for a call. It fails with a 503. */
  public Future<CallbackToken> sign(CallbackToken.Request request) {
    return pages
        .post(CallbackToken.PATH, request, CallbackToken.class, TOKEN_DEADLINE)
        .recover(failure -> unsigned(request.addon(), failure));
  }

  /**
   * Succeeds once the addon has given a whole 2xx answer, and else fails with a {@link
   * CallbackFailure}.
   */
  public Future<Void> send(Target target, Callback callback, CallbackToken token) {
    String what = target.event().label() + " callback";
    Call call =
        new Call(
            target.url(),
            Json.write(callback),
            target.timeoutMs(),
            "lifecycle.timeoutMs",
            MAX_PROBLEM_BYTES);
    return post(what, call, token)
        .compose(
            reply ->
                reply.isOk()
                    ? Future.succeededFuture()
                    : Future.failedFuture(new CallbackFailure(what, call.url(), reply.describe())));
  }

  /** Any whole answer. Without one, it fails with a {@link CallbackFailure} about {@code what}. */
  public Future<Reply> post(String what, Call call, CallbackToken token) {
    // The list may have changed since the manifest was checked against it.
    Future<Reply> reply =
        allowed.allows(call.url())
            ? Post.start(vertx, http, call, token.jwt())
            : Future.failedFuture("inlay.addons.allow does not list its host");
    return reply.recover(
        failure ->
            Future.failedFuture(
                new CallbackFailure(what, call.url(), requireNonNull(failure.getMessage()))));
  }

  private static Future<CallbackToken> unsigned(String addon, Throwable failure) {
    LOG.warn("No token for a callback: " + failure, addon);
    return Future.failedFuture(
        new ProblemException(
            503, "The page service, which signs callbacks, can't be reached. Try again shortly."));
  }
}
