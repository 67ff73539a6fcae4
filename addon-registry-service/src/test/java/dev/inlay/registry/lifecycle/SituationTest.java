package dev.inlay.registry.lifecycle;

import static dev.inlay.registry.catalog.Manifests.URL;
import static dev.inlay.registry.catalog.Manifests.addon;
import static dev.inlay.registry.catalog.Manifests.installed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.registry.catalog.Installation.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SituationTest {
  private static final String PATHS = "lifecycle: {install: i, upgrade: /up, uninstall: un}";

  private final Manifest base = addon("base", "1.0.0", PATHS);
  private final Situation calm = during();

  @Test
  void anUpgradeCallsTheNewManifestsPathWithTheOldVersion() {
    Step step = calm.decide(install(addon("base", "1.1.0", "lifecycle: {upgrade: v2/up}")));
    assertThat(step.target().orElseThrow().url()).hasToString("http://localhost:9000/a/v2/up");
    assertThat(step.callback("k"))
        .isEqualTo(new Callback(Callback.Event.UPGRADE, "1.1.0", "1.0.0", null, "k"));
  }

  @Test
  void aRemovalSaysWhetherToPurge() {
    assertThat(calm.decide(new Order.Remove("base", true, false)).callback("k"))
        .isEqualTo(new Callback(Callback.Event.UNINSTALL, "1.0.0", null, true, "k"));
  }

  @Test
  void theSameManifestNeedsNoCallbackAtAnyAddress() {
    Step same = calm.decide(install(base));
    Step moved = calm.decide(new Order.Install(URL.resolve("/elsewhere"), base));
    assertThat(List.of(same, moved))
        .extracting(Step::outcome)
        .containsExactly(Outcome.UNCHANGED, Outcome.MOVED);
    assertThat(List.of(same, moved)).allMatch(step -> step.target().isEmpty());
  }

  @Test
  void anAddonWithARunningStepTakesNoOtherOrder() {
    Situation busy = during(calm.decide(install(addon("base", "1.1.0", PATHS))));
    assertThatThrownBy(() -> busy.decide(new Order.Remove("base", false, true)))
        .hasMessageContainingAll("1.1.0 is being upgraded", "at most 8 s");
    assertThat(busy.decide(install(addon("other", "1.0.0", ""))).outcome())
        .isEqualTo(Outcome.INSTALLED);
  }

  @Test
  void anOrderMustHoldWhetherARunningStepSucceedsOrFails() {
    Order dependent = install(addon("user", "1.0.0", "requires: {base: '*'}"));
    Situation leaving = during(calm.decide(new Order.Remove("base", true, false)));
    assertThatThrownBy(() -> leaving.decide(dependent))
        .hasMessageContainingAll("requires.base", "under way to base");

    Situation coming = during(calm.decide(install(addon("new", "1.0.0", PATHS))));
    assertThatThrownBy(() -> coming.decide(install(addon("user", "1.0.0", "requires: {new: '*'}"))))
        .hasMessageContaining("install new first");
  }

  @Test
  void aRecordedStepIsRecognisedOnlyByTheSameOrder() {
    Step keeping = calm.decide(new Order.Remove("base", false, false));
    StepRow row = new StepRow(new Claim(keeping, "k", "h", 0), 0);
    assertThat(row.runningAt(0).step()).isEqualTo(keeping);
    assertThat(row.records(calm.decide(new Order.Remove("base", false, true)))).isTrue();
    assertThat(row.records(calm.decide(new Order.Remove("base", true, false)))).isFalse();
  }

  @Test
  void aCallbackMayNotStartSoLateThatItCouldOutliveItsLease() {
    Claim claim = new Claim(calm.decide(new Order.Remove("base", false, false)), "k", "h", 0);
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
            .toList());
  }

  private static Order install(Manifest manifest) {
    return new Order.Install(URL, manifest);
  }
}
