package dev.inlay.pages.addon;

import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.net.AllowedAddons;
import dev.inlay.kit.net.HostList;
import dev.inlay.kit.service.ServiceClient;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.pages.limits.Limits;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Reads the registry. An addon that didn't change keeps its connections and its breaker. */
@Singleton
public final class AddonsLoader implements Replica.Source<Addons> {
  private final Vertx vertx;
  private final Limits limits;
  private final HostList allowed;
  private final Replica.Source<AddonSnapshot> registry;

  AddonsLoader(
      Vertx vertx,
      Limits limits,
      AllowedAddons allowed,
      ServiceSecret secret,
      @ConfigProperty(name = "inlay.registry.url") URI registry) {
    this.vertx = vertx;
    this.limits = limits;
    this.allowed = allowed.hosts();
    this.registry =
        new ServiceClient(vertx, registry, secret).snapshots(Internal.ADDONS, AddonSnapshot.class);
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
                    : vertx.executeBlocking(
                        () -> build(snapshot, known == null ? Map.of() : known.byName()), false));
  }

  private Addons build(AddonSnapshot snapshot, Map<String, Addon> before) {
    Map<String, Addon> unused = new HashMap<>(before);
    List<Addon> addons = new ArrayList<>();
    for (AddonSnapshot.Installed installed : snapshot.addons()) {
      String name = installed.manifest().name();
      Addon old = before.get(name);
      boolean same =
          old != null
              && old.revision() == installed.revision()
              && old.manifest().equals(installed.manifest());
      addons.add(
          same
              ? unused.remove(name)
              : new Addon(
                  installed.url(),
                  installed.revision(),
                  installed.manifest(),
                  new Channel(vertx, name, limits, allowed)));
    }
    Addons result = Addons.of(snapshot.revision(), addons);
    unused.values().forEach(addon -> addon.channel().retire());
    return result;
  }
}
