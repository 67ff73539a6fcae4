package dev.inlay.registry.lifecycle;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.Lifecycle;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.registry.callback.Target;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Derived;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.catalog.Release;
import dev.inlay.registry.catalog.Rollout.Terms;
import dev.inlay.registry.history.Entry;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an order comes to, given what is installed. Two steps with the same JSON are the same step.
 *
 * @param subject the version being installed, rolled out or withdrawn; its revision is 0 if it is
 *     new
 * @param before the stable version, if there is one
 * @param purge only for a removal
 * @param terms only for the start of a rollout, or a change to it
 * @param override the one that holds once this is done
 * @param detail for the history
 */
public record Step(
    Outcome outcome,
    Release subject,
    @Nullable Release before,
    @Nullable Boolean purge,
    @Nullable Terms terms,
    @Nullable ObjectNode override,
    @Nullable String detail) {
  /** A step that leaves the override as it is. */
  public static Step of(Outcome outcome, Release subject, @Nullable Addon addon) {
    return new Step(
        outcome,
        subject,
        addon == null ? null : addon.stable(),
        null,
        null,
        addon == null ? null : addon.override(),
        null);
  }

  Step purging(boolean data) {
    return new Step(outcome, subject, before, data, terms, override, detail);
  }

  Step on(Terms next) {
    return new Step(outcome, subject, before, purge, next, override, next.describe());
  }

  Step overriding(@Nullable ObjectNode next) {
    return new Step(outcome, subject, before, purge, terms, next, detail);
  }

  Step because(@Nullable String why) {
    return new Step(outcome, subject, before, purge, terms, override, why);
  }

  /** With what the provider serves for the subject's schema. */
  Step deriving(Derived derived) {
    Release whole =
        new Release(
            subject.url(),
            subject.revision(),
            manifest(),
            manifest().schema() == null ? null : derived);
    return outcome == Outcome.REMOVED
        ? this
        : new Step(outcome, whole, before, purge, terms, override, detail);
  }

  public String name() {
    return manifest().name();
  }

  public Manifest manifest() {
    return subject.manifest();
  }

  /** The manifest that serves, some visitors or all, once this is done; null if none does. */
  public @Nullable Manifest after() {
    return outcome == Outcome.REMOVED ? null : subject.whole();
  }

  /** Whether the schema provider must take part. */
  boolean migrates() {
    return switch (outcome) {
      case INSTALLED, UPGRADED, REMOVED, SCHEMA_CHANGED ->
          manifest().schema() != null || (before != null && before.manifest().schema() != null);
      default -> false;
    };
  }

  /** The callback that must succeed first, if there is one. */
  public Optional<Target> target() {
    Callback.Event event =
        switch (outcome) {
          case INSTALLED -> Callback.Event.INSTALL;
          case UPGRADED, ROLLOUT_STARTED -> Callback.Event.UPGRADE;
          case REMOVED -> Callback.Event.UNINSTALL;
          default -> null;
        };
    Lifecycle lifecycle = manifest().lifecycle();
    if (event == null || lifecycle == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(lifecycle.pathOf(event))
        .map(
            path ->
                new Target(event, Addresses.resolve(subject.url(), path), lifecycle.timeoutMs()));
  }

  Callback callback(String key) {
    return new Callback(target().orElseThrow().event(), manifest().version(), from(), purge, key);
  }

  Entry entry(Member by, boolean succeeded, @Nullable String failure) {
    return new Entry(
        Instant.now().toString(),
        Entry.Actor.of(by),
        outcome,
        succeeded,
        manifest().version(),
        from(),
        subject.url(),
        purge,
        failure,
        detail);
  }

  private @Nullable String from() {
    return switch (outcome) {
      case UPGRADED, ROLLOUT_STARTED, PROMOTED -> requireNonNull(before).manifest().version();
      default -> null;
    };
  }
}
