package dev.inlay.registry.apps;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.ServiceClient;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.snapshot.Replica;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Reads the apps from the page service. */
@Singleton
public final class Apps {
  private final Replica.Source<AppSnapshot> pages;
  private volatile @Nullable AppSnapshot known;

  Apps(
      Vertx vertx,
      ServiceSecret secret,
      @ConfigProperty(name = "inlay.page-service.url") URI pages) {
    this.pages =
        new ServiceClient(vertx, pages, secret).snapshots(Internal.APPS, AppSnapshot.class);
  }

  /** The apps as they are now. It fails with a 503. */
  public Future<AppSnapshot> current() {
    return pages
        .read(known)
        .onSuccess(snapshot -> known = snapshot)
        .recover(
            failure ->
                Future.failedFuture(
                    new ProblemException(
                        503,
                        "The page service, which knows the apps, can't be reached. Try again shortly.")));
  }

  /** The addons that some app's order names; as last seen, if the page service is away. */
  public Future<Set<String>> ordered() {
    return current()
        .otherwise(away -> requireNonNullElse(known, new AppSnapshot(0, List.of())))
        .map(
            snapshot ->
                snapshot.apps().stream()
                    .flatMap(app -> app.addonOrder().stream())
                    .collect(Collectors.toSet()));
  }
}
