package dev.inlay.registry.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.Lifecycle;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.wire.AddonSnapshot.Installed;
import dev.inlay.registry.callback.Target;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.history.Entry;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an order comes to, given what is installed. Two steps with the same JSON are the same step.
 *
 * @param url the address of {@code manifest}
 * @param manifest the one being installed, or the one being removed
 * @param before the addon as it stands, if it is installed
 * @param purge only for a removal
 */
public record Step(
    Outcome outcome,
    URI url,
    Manifest manifest,
    @Nullable Installed before,
    @Nullable Boolean purge) {
  static Step installing(Order.Install order, @Nullable Installed before) {
    return new Step(compare(order, before), order.url(), order.manifest(), before, null);
  }

  static Step removing(Installed addon, boolean purge) {
    return new Step(Outcome.REMOVED, addon.url(), addon.manifest(), addon, purge);
  }

  /** Compares text, since the order of screens and params counts and map equality ignores it. */
  private static Outcome compare(Order.Install order, @Nullable Installed before) {
    if (before == null) {
      return Outcome.INSTALLED;
    }
    if (!Json.write(before.manifest()).equals(Json.write(order.manifest()))) {
      return Outcome.UPGRADED;
    }
    return before.url().equals(order.url()) ? Outcome.UNCHANGED : Outcome.MOVED;
  }

  public String name() {
    return manifest.name();
  }

  /** The manifest that serves once this is done; null if none does. */
  public @Nullable Manifest after() {
    return outcome == Outcome.REMOVED ? null : manifest;
  }

  /** The callback that must succeed first, if there is one. */
  public Optional<Target> target() {
    Callback.Event event =
        switch (outcome) {
          case INSTALLED -> Callback.Event.INSTALL;
          case UPGRADED -> Callback.Event.UPGRADE;
          case REMOVED -> Callback.Event.UNINSTALL;
          case MOVED, UNCHANGED -> null;
        };
    Lifecycle lifecycle = manifest.lifecycle();
    if (event == null || lifecycle == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(lifecycle.pathOf(event))
        .map(path -> new Target(event, Addresses.resolve(url, path), lifecycle.timeoutMs()));
  }

  Callback callback(String key) {
    return new Callback(target().orElseThrow().event(), manifest.version(), from(), purge, key);
  }

  Entry entry(Member by, boolean succeeded, @Nullable String failure) {
    return new Entry(
        Instant.now().toString(),
        new Entry.Actor(by.id(), by.name()),
        outcome,
        succeeded,
        manifest.version(),
        from(),
        url,
        purge,
        failure);
  }

  private @Nullable String from() {
    return outcome == Outcome.UPGRADED ? requireNonNull(before).manifest().version() : null;
  }
}
