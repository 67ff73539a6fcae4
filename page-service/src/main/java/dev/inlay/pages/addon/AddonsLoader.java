package dev.inlay.pages.addon;

import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.net.AllowedAddons;
import dev.inlay.kit.net.HostList;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.trace.Tracing;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.store.GrantSweeper;
import dev.inlay.pages.wire.Dialer;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the registry. A version that didn't change keeps its connections and its breaker. */
@Singleton
public final class AddonsLoader implements Replica.Source<Addons> {
  private record VersionKey(String name, long revision, URI url) {}

  private final Vertx vertx;
  private final Limits limits;
  private final HostList allowed;
  private final MeterRegistry metrics;
  private final Dialer dialer;
  private final Bundles bundles;
  private final Tracing tracing;
  private final GrantSweeper grants;
  private final Replica.Source<AddonSnapshot> registry;
  private Map<VersionKey, HttpChannel> channels = Map.of();

  AddonsLoader(
      Vertx vertx,
      Limits limits,
      AllowedAddons allowed,
      Registry registry,
      MeterRegistry metrics,
      GrantSweeper grants,
      Tracing tracing) {
    this.tracing = tracing;
    this.vertx = vertx;
    this.limits = limits;
    this.allowed = allowed.hosts();
    this.metrics = metrics;
    this.grants = grants;
    this.dialer = new Dialer(vertx);
    this.bundles = new Bundles(registry.client());
    this.registry = registry.client().snapshots(Internal.ADDONS, AddonSnapshot.class);
  }

  @Override
  public Future<Addons> read(@Nullable Addons known) {
    AddonSnapshot held = known == null ? null : new AddonSnapshot(known.revision(), List.of());
    return registry
        .read(held)
        .compose(
            snapshot ->
                known != null && snapshot.revision() == known.revision()
                    ? Future.succeededFuture(known)
                    : vertx
                        .executeBlocking(() -> build(snapshot), false)
                        .onSuccess(now -> noticeRemovals(known, now)));
  }

  private void noticeRemovals(@Nullable Addons before, Addons now) {
    if (before != null) {
      grants.sweep(
          before
              .versions()
              .filter(addon -> !now.byName().containsKey(addon.name()))
              .map(Addon::manifest)
              .toList(),
          now.versions().map(Addon::manifest).toList());
    }
  }

  private synchronized Addons build(AddonSnapshot snapshot) {
    Map<VersionKey, HttpChannel> used = new HashMap<>();
    Map<String, Addons.Version> byName = new HashMap<>();
    Map<String, Addons.Version> canaries = new HashMap<>();
    for (AddonSnapshot.Installed it : snapshot.addons()) {
      String name = it.manifest().name();
      Channel channel = channel(new VersionKey(name, it.revision(), it.url()), used);
      Addon addon =
          new Addon(
              it.url(), it.revision(), it.manifest(), channel, it.since(), it.options(), null);
      Addons.Version stable = Addons.Version.of(addon, null);
      byName.put(name, stable);
      AddonSnapshot.Canary next = it.canary();
      if (next != null) {
        Channel own = channel(new VersionKey(name, next.revision(), next.url()), used);
        canaries.put(
            name,
            Addons.Version.of(
                new Addon(
                    next.url(),
                    next.revision(),
                    next.manifest(),
                    own,
                    it.since(),
                    it.options(),
                    addon),
                stable));
      }
    }
    channels.entrySet().stream()
        .filter(old -> !used.containsKey(old.getKey()))
        .forEach(old -> old.getValue().retire());
    channels = used;
    return new Addons(snapshot.revision(), byName, canaries);
  }

  private Channel channel(VersionKey key, Map<VersionKey, HttpChannel> used) {
    return used.computeIfAbsent(
        key,
        absent ->
            channels.containsKey(key)
                ? channels.get(key)
                : new HttpChannel(
                    vertx,
                    key.name(),
                    limits,
                    allowed,
                    dialer,
                    bundles,
                    new Tally(key.name(), metrics),
                    tracing));
  }
}
