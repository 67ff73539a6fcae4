package dev.inlay.registry.events;

import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.store.Store;
import dev.inlay.registry.catalog.Catalog;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.List;

/** Who subscribes now. Each question costs one small query, unless the addons have changed. */
@Singleton
final class Subscribers {
  private record Known(long revision, List<Subscriber> all) {}

  private final Store store;
  private final Catalog catalog;
  private volatile Known known = new Known(-1, List.of());

  Subscribers(Store store, Catalog catalog) {
    this.store = store;
    this.catalog = catalog;
  }

  /** At least as new as every install and removal that has returned. */
  Uni<List<Subscriber>> current() {
    return Uni.createFrom().completionStage(() -> Futures.here(read(known)).toCompletionStage());
  }

  private Future<List<Subscriber>> read(Known before) {
    return store
        .detached(() -> catalog.snapshotUnless(before.revision()))
        .map(changed -> changed.map(this::remember).orElse(before).all());
  }

  private Known remember(AddonSnapshot snapshot) {
    Known next = new Known(snapshot.revision(), Subscriber.allOf(snapshot.addons()));
    known = next;
    return next;
  }
}
