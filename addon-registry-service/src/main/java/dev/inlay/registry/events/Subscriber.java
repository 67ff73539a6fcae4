package dev.inlay.registry.events;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Subscription;
import dev.inlay.contracts.wire.AddonSnapshot;
import java.net.URI;
import java.util.Comparator;
import java.util.List;

/** One subscription of one installed addon, and the address of its webhook. */
record Subscriber(String addon, String name, Subscription declared, URI url) {
  /** In one order on every replica, which is the order in which their queues are locked. */
  static List<Subscriber> allOf(List<AddonSnapshot.Installed> addons) {
    return addons.stream()
        .flatMap(
            addon ->
                addon.manifest().subscriptions().entrySet().stream()
                    .map(
                        entry ->
                            new Subscriber(
                                addon.manifest().name(),
                                entry.getKey(),
                                entry.getValue(),
                                Addresses.resolve(addon.url(), entry.getValue().path()))))
        .sorted(Comparator.comparing(Subscriber::addon).thenComparing(Subscriber::name))
        .toList();
  }

  boolean owns(Backlog queue) {
    return addon.equals(queue.addon()) && name.equals(queue.subscription());
  }
}
