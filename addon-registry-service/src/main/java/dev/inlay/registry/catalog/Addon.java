package dev.inlay.registry.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.manifest.Option;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AddonSnapshot;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the registry holds of an installed addon.
 *
 * @param since the registry's revision when it was first installed
 * @param override what the site merges over its schema
 * @param options by app
 */
public record Addon(
    Release stable,
    long since,
    @Nullable Rollout rollout,
    @Nullable ObjectNode override,
    Map<String, Values> options) {
  /**
   * The options that one app has set.
   *
   * @param siteRevision one at which the app was there, which tells it from a deleted namesake
   */
  public record Values(long siteRevision, ObjectNode byName) {}

  public static Addon first(Release release) {
    return new Addon(release, release.revision(), null, null, Map.of());
  }

  public String name() {
    return stable.manifest().name();
  }

  /** The stable version, and then any canary. */
  public Stream<Release> releases() {
    return rollout == null ? Stream.of(stable) : Stream.of(stable, rollout.canary());
  }

  /** Throws a 404 if there is none. */
  public Rollout runningRollout() {
    if (rollout == null) {
      throw new ProblemException(
          404, new Fault("name", name(), "an addon with a rollout under way"));
    }
    return rollout;
  }

  public Addon withStable(Release release) {
    return new Addon(release, since, rollout, override, options);
  }

  /** Drops the values that were secrets before and are none now, so that none is ever shown. */
  public Addon withoutSecretsOf(Addon before) {
    List<String> exposed =
        before.secrets().filter(name -> secrets().noneMatch(name::equals)).toList();
    Map<String, Values> kept = new TreeMap<>();
    options.forEach(
        (app, set) ->
            kept.put(app, new Values(set.siteRevision(), set.byName().deepCopy().remove(exposed))));
    return new Addon(stable, since, rollout, override, kept);
  }

  private Stream<String> secrets() {
    return releases()
        .flatMap(release -> release.manifest().options().entrySet().stream())
        .filter(option -> option.getValue().type() == Option.Type.SECRET)
        .map(Map.Entry::getKey);
  }

  public Addon withRollout(@Nullable Rollout next) {
    return new Addon(stable, since, next, override, options);
  }

  public Addon withOverride(@Nullable ObjectNode next) {
    return new Addon(stable, since, rollout, next, options);
  }

  public Addon withoutOptions(BiPredicate<String, Values> ofApp) {
    Map<String, Values> next = new TreeMap<>(options);
    next.entrySet().removeIf(set -> ofApp.test(set.getKey(), set.getValue()));
    return new Addon(stable, since, rollout, override, next);
  }

  public Addon withOptions(String app, Values values) {
    Map<String, Values> next = new TreeMap<>(options);
    next.put(app, values);
    return new Addon(stable, since, rollout, override, next);
  }

  /** With its derived parts at the schema provider's new address. */
  public Addon following(URI provider) {
    return withStable(stable.following(provider))
        .withRollout(
            rollout == null
                ? null
                : new Rollout(
                    rollout.canary().following(provider), rollout.terms(), rollout.started()));
  }

  /** As other services are told of it. */
  AddonSnapshot.Installed published() {
    Map<String, ObjectNode> values = new TreeMap<>();
    options.forEach((app, set) -> values.put(app, set.byName()));
    AddonSnapshot.Canary canary =
        rollout == null
            ? null
            : new AddonSnapshot.Canary(
                rollout.canary().url(),
                rollout.canary().revision(),
                rollout.canary().whole(),
                rollout.terms().percent(),
                rollout.terms().groups());
    return new AddonSnapshot.Installed(
        stable.url(), stable.revision(), stable.whole(), since, values, canary);
  }
}
