package dev.inlay.registry.fetch;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.net.AllowedAddons;
import dev.inlay.kit.service.Futures;
import dev.inlay.registry.bundle.Bundle;
import dev.inlay.registry.bundle.BundleLimits;
import dev.inlay.registry.bundle.Unzip;
import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Checks bundles: those that are uploaded, and those made for an address with no manifest. */
@Singleton
public final class BundleReader {
  private static final int IN_FLIGHT = 4;

  private final WorkerExecutor parser;
  private final AddressPolicy policy;
  private final BundleLimits limits;
  private final long manifestLimit;
  private final Semaphore slots = new Semaphore(IN_FLIGHT);

  BundleReader(
      Vertx vertx,
      AllowedAddons allowed,
      BundleLimits limits,
      @ConfigProperty(name = "inlay.limits.manifest") MemorySize manifestLimit) {
    this.parser = ManifestFetcher.parser(vertx);
    this.policy = new AddressPolicy(allowed.hosts());
    this.limits = limits;
    this.manifestLimit = manifestLimit.asLongValue();
  }

  /** Reads a zip. It fails with a 422. */
  public Future<Fetched> unzip(byte[] zip) {
    return read(() -> Unzip.read(zip, limits));
  }

  /** Reads a request that names a page or a block; see {@link BareAddress}. */
  public Future<Fetched> wrap(Field request) {
    return read(() -> BareAddress.bundle(request, policy));
  }

  private Future<Fetched> read(Supplier<Bundle> source) {
    if (!slots.tryAcquire()) {
      throw new ProblemException(
          503, IN_FLIGHT + " bundles are being read already. Try again shortly.");
    }
    return Futures.here(
        parser.executeBlocking(() -> check(source.get()), false).andThen(done -> slots.release()));
  }

  private Fetched check(Bundle bundle) {
    byte[] text = requireNonNull(bundle.files().get(Bundle.MANIFEST));
    if (text.length > manifestLimit) {
      throw new ProblemException(
          422,
          new Fault(
              Bundle.MANIFEST,
              text.length + " bytes",
              "at most " + manifestLimit + " (inlay.limits.manifest)"));
    }
    Manifest manifest = ManifestReader.read(text, null);
    Fetched fetched = new Fetched(bundle.address(manifest.name()), manifest, bundle);
    policy.checkPaths(fetched);
    return fetched;
  }
}
