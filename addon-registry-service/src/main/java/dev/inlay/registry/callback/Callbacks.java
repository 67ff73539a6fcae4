package dev.inlay.registry.callback;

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

/** Signs and sends callbacks. */
@Singleton
public final class Callbacks {
  private static final Duration TOKEN_DEADLINE = Duration.ofSeconds(5);
  private static final int CONNECTIONS = 32;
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
            new PoolOptions().setHttp1MaxSize(CONNECTIONS).setMaxWaitQueueSize(CONNECTIONS));
    this.pages = new ServiceClient(vertx, pages, secret);
    this.allowed = allowed.hosts();
  }

  /** The token for a callback. It fails with a 503. */
  public Future<CallbackToken> sign(String addon, Callback callback) {
    return pages
        .post(
            CallbackToken.PATH,
            new CallbackToken.Request(addon, callback),
            CallbackToken.class,
            TOKEN_DEADLINE)
        .recover(failure -> unsigned(addon, failure));
  }

  /**
   * Succeeds once the addon has given a whole 2xx answer, and else fails with a {@link
   * CallbackFailure}.
   */
  public Future<Void> send(Target target, Callback callback, CallbackToken token) {
    // The list may have changed since the manifest was checked against it.
    if (!allowed.allows(target.url())) {
      return Future.failedFuture(
          new CallbackFailure(target, "inlay.addons.allow does not list its host"));
    }
    return Post.start(vertx, http, target, callback, token.jwt());
  }

  private static Future<CallbackToken> unsigned(String addon, Throwable failure) {
    LOG.warn("No token for a callback: " + failure, addon);
    return Future.failedFuture(
        new ProblemException(
            503, "The page service, which signs callbacks, can't be reached. Try again shortly."));
  }
}
