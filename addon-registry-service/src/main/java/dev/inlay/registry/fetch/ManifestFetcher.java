package dev.inlay.registry.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.kit.net.AllowedAddons;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.QuietLog;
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
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Fetches and checks manifests, Inlay's own and those of Podium podlets. */
@Startup
@Singleton
public final class ManifestFetcher {
  private static final int IN_FLIGHT = 32;
  private static final QuietLog LOG = new QuietLog(ManifestFetcher.class);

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
    this.parser = parser(vertx);
    this.policy = new AddressPolicy(allowed.hosts());
    this.limit = Math.toIntExact(limit.asLongValue());
    this.timeout = timeout;
  }

  /** One thread, since a parsed document takes many times the memory of its text. */
  static WorkerExecutor parser(Vertx vertx) {
    return vertx.createSharedWorkerExecutor("manifest-parser", 1);
  }

  /**
   * Fetches the manifest at the address in a request's field, and completes on the caller's
   * context.
   *
   * @throws ProblemException at once if nothing is fetched, and otherwise through the future
   */
  public Future<Fetched> fetch(Field address) {
    URI url = policy.address(address, "a manifest's");
    if (!slots.tryAcquire()) {
      throw new ProblemException(
          503, IN_FLIGHT + " manifests are being fetched already. Try again shortly.");
    }
    return Futures.here(
        Future.succeededFuture(url)
            .compose(this::download)
            .compose(
                body ->
                    parser.executeBlocking(
                        () -> ManifestReader.parse(body.unpack(limit), body.charset()), false))
            .compose(
                document ->
                    PodletReader.isPodlet(document)
                        ? podlet(url, document)
                        : checked(url, () -> ManifestReader.read(document)))
            .recover(failure -> Future.failedFuture(explain(url, failure)))
            .andThen(done -> slots.release()));
  }

  private Future<Body> download(URI url) {
    return Download.start(vertx, http, url, limit, timeout);
  }

  private Future<Fetched> podlet(URI url, JsonNode document) {
    PodletReader podlet = new PodletReader(url, document, policy);
    URI fallback = podlet.fallback();
    Future<String> html =
        fallback == null ? Future.succeededFuture("") : fallback(podlet, fallback);
    return html.compose(text -> checked(url, () -> podlet.manifest(text)));
  }

  /** As in Podium, a fallback that can't be had doesn't keep the podlet off the page. */
  private Future<String> fallback(PodletReader podlet, URI address) {
    return download(address)
        .compose(
            body ->
                parser.executeBlocking(
                    () -> TextDecoder.decode(body.unpack(limit), body.charset()), false))
        .onFailure(
            failure ->
                LOG.warn(
                    "A podlet is left with no fallback, as " + failure.getMessage(), podlet.name()))
        .otherwise("");
  }

  private Future<Fetched> checked(URI url, Supplier<Manifest> reader) {
    return parser.executeBlocking(
        () -> {
          Fetched fetched = new Fetched(url, reader.get(), null);
          policy.checkPaths(fetched);
          return fetched;
        },
        false);
  }

  private static Throwable explain(URI url, Throwable failure) {
    if (!(failure instanceof FetchFailure)) {
      return failure;
    }
    String expected = "an address that serves a manifest, but " + failure.getMessage();
    return new ProblemException(422, new Fault("url", url.toString(), expected));
  }
}
