package dev.inlay.gateway.apps;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.Listener;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.gateway.visitor.Visitor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The little that the gateway needs of the registry's snapshot. Secrets and the rest are never
 * read.
 *
 * @param withApi the addons that answer for a part of the API
 * @param listeners by addon, those of the moments that only the gateway sees
 */
public record AddonTable(
    long revision,
    List<Rollout> rollouts,
    Set<String> withApi,
    Map<String, List<Listener>> listeners)
    implements Snapshot {
  static final AddonTable UNKNOWN = new AddonTable(-1, List.of(), Set.of(), Map.of());

  /** The registry's snapshot, as far as it is read. */
  record Wire(long revision, List<Installed> addons) implements Snapshot {}

  record Installed(Declared manifest, @Nullable Canary canary) {}

  record Declared(String name, @Nullable String api, @Nullable List<Listener> requestEvents) {}

  record Canary(long revision, int percent, List<String> groups) {}

  static AddonTable of(Wire snapshot) {
    List<Rollout> rollouts = new ArrayList<>();
    Set<String> withApi = new HashSet<>();
    Map<String, List<Listener>> listeners = new HashMap<>();
    for (Installed addon : snapshot.addons()) {
      String name = addon.manifest().name();
      Canary canary = addon.canary();
      if (canary != null) {
        rollouts.add(new Rollout(name, canary.revision(), canary.percent(), canary.groups()));
      }
      if (addon.manifest().api() != null) {
        withApi.add(name);
      }
      for (Listener listener :
          requireNonNullElse(addon.manifest().requestEvents(), List.<Listener>of())) {
        if (listener.event() == Listener.Event.DETECT
            || listener.event() == Listener.Event.REPLAY_DETECTED) {
          listeners.computeIfAbsent(name, first -> new ArrayList<>()).add(listener);
        }
      }
    }
    return new AddonTable(snapshot.revision(), rollouts, withApi, listeners);
  }

  /** Whether an addon that is on in an app listens to an event. */
  public boolean hears(Listener.Event event, AppSnapshot.Place app) {
    return !listeners.isEmpty()
        && listeners.entrySet().stream()
            .filter(addon -> !app.disabledAddons().contains(addon.getKey()))
            .flatMap(addon -> addon.getValue().stream())
            .anyMatch(listener -> listener.event() == event && listener.isFor(app.app()));
  }

  /** The addons whose canary a visitor gets, with commas between; null for none. */
  public @Nullable String canariesFor(Visitor visitor) {
    if (rollouts.isEmpty()) {
      return null;
    }
    String names =
        rollouts.stream()
            .filter(rollout -> rollout.takes(visitor.member(), visitor::bucket))
            .map(Rollout::addon)
            .collect(Collectors.joining(","));
    return names.isEmpty() ? null : names;
  }
}
