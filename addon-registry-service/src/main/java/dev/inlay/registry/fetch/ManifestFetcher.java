package dev.inlay.registry.fetch;

import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.net.AllowedAddons;
import dev.inlay.kit.service.Futures;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Fetches and checks manifests. */
@Startup
@Singleton
public final class ManifestFetcher {
  private static final int IN_FLIGHT = 32;

  /** A manifest, and the address against which its paths resolve. */
  public record Fetched(URI url, Manifest manifest) {}

  private final Vertx vertx;
  private final HttpClient http;
  private final WorkerExecutor parser;
  private final AddressPolicy policy;
  private final int limit;
  private final Duration timeout;

  // The client's pools are bounded for each host; this bounds all of them together.
  private final Semaphore slots = new Semaphore(IN_FLIGHT);

  ManifestFetcher(
      Vertx vertx,
      AllowedAddons allowed,
      @ConfigProperty(name = "inlay.limits.manifest") MemorySize limit,
      @ConfigProperty(name = "inlay.registry.fetch-timeout") Duration timeout) {
    this.vertx = vertx;
    this.http =
        vertx.createHttpClient(
            new HttpClientOptions().setKeepAlive(false),
            new PoolOptions().setHttp1MaxSize(IN_FLIGHT).setMaxWaitQueueSize(IN_FLIGHT));
    // One at a time, since a parsed document takes many times the memory of its text.
    this.parser = vertx.createSharedWorkerExecutor("manifest-parser", 1);
    this.policy = new AddressPolicy(allowed.hosts());
    this.limit = Math.toIntExact(limit.asLongValue());
    this.timeout = timeout;
  }

  /**
   * Fetches the manifest at the address in a request's field, and completes on the caller's
   * context.
   *
   * @throws ProblemException at once if nothing is fetched, and otherwise through the future
   */
  public Future<Fetched> fetch(Field address) {
    URI url = policy.manifestAddress(address);
    if (!slots.tryAcquire()) {
      throw new ProblemException(
          503, IN_FLIGHT + " manifests are being fetched already. Try again shortly.");
    }
    return Futures.here(
        Future.succeededFuture()
            .compose(start -> Download.start(vertx, http, url, limit, timeout))
            .compose(body -> parser.executeBlocking(() -> read(url, body), false))
            .recover(failure -> Future.failedFuture(explain(url, failure)))
            .andThen(done -> slots.release()));
  }

  private Fetched read(URI url, Body body) {
    Manifest manifest = ManifestReader.read(body.unpack(limit), body.charset());
    policy.checkPaths(url, manifest);
    return new Fetched(url, manifest);
  }

  private static Throwable explain(URI url, Throwable failure) {
    if (!(failure instanceof FetchFailure)) {
      return failure;
    }
    String expected = "an address that serves a manifest, but " + failure.getMessage();
    return new ProblemException(422, new Fault("url", url.toString(), expected));
  }
}
