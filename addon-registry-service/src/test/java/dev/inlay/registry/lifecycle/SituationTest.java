package dev.inlay.registry.lifecycle;

import static dev.inlay.registry.catalog.Manifests.URL;
import static dev.inlay.registry.catalog.Manifests.addon;
import static dev.inlay.registry.catalog.Manifests.installed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.fetch.Fetched;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SituationTest {
  private static final String PATHS = "lifecycle: {install: i, upgrade: /up, uninstall: un}";

  private final Manifest base = addon("base", "1.0.0", PATHS);
  private final Situation calm = during();

  @Test
  void anUpgradeCallsTheNewManifestsPathWithTheOldVersion() {
    Step step = decide(calm, install(addon("base", "1.1.0", "lifecycle: {upgrade: v2/up}")));
    assertThat(step.target().orElseThrow().url()).hasToString("http://localhost:9000/a/v2/up");
    assertThat(step.callback("k"))
        .isEqualTo(new Callback(Callback.Event.UPGRADE, "1.1.0", "1.0.0", null, "k"));
  }

  @Test
  void aRemovalSaysWhetherToPurge() {
    assertThat(decide(calm, new Order.Remove("base", true, false)).callback("k"))
        .isEqualTo(new Callback(Callback.Event.UNINSTALL, "1.0.0", null, true, "k"));
  }

  @Test
  void theSameManifestNeedsNoCallbackAtAnyAddress() {
    Step same = decide(calm, install(base));
    Step moved =
        decide(
            calm,
            new Order.Install(new Fetched(URL.resolve("/elsewhere"), base, null), false, false));
    assertThat(List.of(same, moved))
        .extracting(Step::outcome)
        .containsExactly(Outcome.UNCHANGED, Outcome.MOVED);
    assertThat(List.of(same, moved)).allMatch(step -> step.target().isEmpty());
  }

  @Test
  void anAddonWithARunningStepTakesNoOtherOrder() {
    Situation busy = during(decide(calm, install(addon("base", "1.1.0", PATHS))));
    assertThatThrownBy(() -> decide(busy, new Order.Remove("base", false, true)))
        .hasMessageContainingAll("1.1.0 is being upgraded", "at most 8 s");
    assertThat(decide(busy, install(addon("other", "1.0.0", ""))).outcome())
        .isEqualTo(Outcome.INSTALLED);
  }

  @Test
  void anOrderMustHoldWhetherARunningStepSucceedsOrFails() {
    Order dependent = install(addon("user", "1.0.0", "requires: {base: '*'}"));
    Situation leaving = during(decide(calm, new Order.Remove("base", true, false)));
    assertThatThrownBy(() -> decide(leaving, dependent))
        .hasMessageContainingAll("requires.base", "under way to base");

    Situation coming = during(decide(calm, install(addon("new", "1.0.0", PATHS))));
    assertThatThrownBy(
            () -> decide(coming, install(addon("user", "1.0.0", "requires: {new: '*'}"))))
        .hasMessageContaining("install new first");
  }

  @Test
  void aRecordedStepIsRecognisedOnlyByTheSameOrder() {
    Step keeping = decide(calm, new Order.Remove("base", false, false));
    StepRow row = new StepRow(new Claim(new Decision(keeping, calm), "k", "h", 0), 0);
    assertThat(row.runningAt(0).step()).isEqualTo(keeping);
    assertThat(row.records(decide(calm, new Order.Remove("base", false, true)))).isTrue();
    assertThat(row.records(decide(calm, new Order.Remove("base", true, false)))).isFalse();
  }

  @Test
  void aCallbackMayNotStartSoLateThatItCouldOutliveItsLease() {
    Claim claim =
        new Claim(
            new Decision(decide(calm, new Order.Remove("base", false, false)), calm), "k", "h", 0);
    assertThat(claim.mayStartAt(Duration.ofSeconds(5).toNanos())).isTrue();
    assertThat(claim.mayStartAt(claim.lease().minusMillis(claim.target().timeoutMs()).toNanos()))
        .isFalse();
  }

  private Situation during(Step... steps) {
    return new Situation(
        "0.1.0",
        List.of(installed(base)),
        Stream.of(steps)
            .map(step -> new Situation.Running(step, Duration.ofMillis(7_500)))
            .toList(),
        Set.of());
  }

  private static Step decide(Situation situation, Order order) {
    return situation.decide(order, null);
  }

  private static Order install(Manifest manifest) {
    return new Order.Install(new Fetched(URL, manifest, null), false, false);
  }
}
