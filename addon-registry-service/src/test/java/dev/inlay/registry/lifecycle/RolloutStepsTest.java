package dev.inlay.registry.lifecycle;

import static dev.inlay.registry.catalog.Manifests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.catalog.Release;
import dev.inlay.registry.catalog.Rollout.Terms;
import dev.inlay.registry.fetch.Fetched;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RolloutStepsTest {
  private final Addon stable = installed(addon("a", "1.0.0", ""));
  private final Fetched next =
      at("/two", addon("a", "2.0.0", "lifecycle: {install: /i}\noptions: {key: {type: secret}}"));
  private final Addon rolling = after(stable, rollOut(next, 10), 2);

  @Test
  void theUpgradeCallbackComesAtTheStartAndAPromotedCanaryKeepsItsRevision() {
    assertThat(Steps.of(rollOut(next, 10), stable).callback("k"))
        .isEqualTo(new Callback(Callback.Event.UPGRADE, "2.0.0", "1.0.0", null, "k"));
    assertThat(Steps.of(new Order.Promote("a"), rolling).target()).isEmpty();

    Addon promoted = after(after(rolling, rollOut(null, 50), 3), new Order.Promote("a"), 4);
    assertThat(promoted.releases())
        .containsExactly(new Release(next.url(), 2, next.manifest(), null));
    assertThat(promoted.since()).isEqualTo(1);
  }

  @Test
  void repeatingAnOrderChangesNothing() {
    assertThat(
            List.of(
                rollOut(next, 10),
                rollOut(null, 10),
                new Order.Install(next, false, true),
                new Order.Install(at(URL.getPath(), stable.stable().manifest()), false, true)))
        .allMatch(order -> Steps.of(order, rolling).outcome() == Outcome.UNCHANGED);
  }

  @Test
  void aCanaryIsAnotherVersionOfTheSameAddonWithTheSameSchemaElsewhere() {
    assertThat(
            Stream.of(
                at("/two", addon("b", "2.0.0", "")),
                at("/two", addon("a", "1.0.0", "")),
                at(URL.getPath(), next.manifest()),
                at("/two", addon("a", "2.0.0", "schema: {objects: {}}"))))
        .map(
            canary ->
                catchThrowableOfType(
                        ProblemException.class, () -> Steps.of(rollOut(canary, 1), stable))
                    .problem()
                    .errors()
                    .get(0)
                    .field())
        .containsExactly("name", "version", "url", "schema");
  }

  @Test
  void aVerdictOnOneCanaryDoesNotWithdrawItsSuccessor() {
    assertThatThrownBy(() -> Steps.of(new Order.RollBack("a", 1L, "errors"), rolling))
        .hasMessageContaining("another has replaced it");
  }

  @Test
  void aWithdrawnCanaryTakesItsSecretsAlong() {
    Addon set =
        rolling.withOptions("main", new Addon.Values(1, Json.tree(Map.of("key", "s3cret"))));

    assertThat(Json.write(after(set, new Order.Promote("a"), 3))).contains("s3cret");
    assertThat(Json.write(after(set, new Order.RollBack("a", 2L, null), 3)))
        .doesNotContain("s3cret");
  }

  @Test
  void aRangeMustHoldForTheCanaryToo() {
    Order dependent =
        new Order.Install(at("/b", addon("b", "1.0.0", "requires: {a: 1.x}")), false, false);
    assertThatThrownBy(
            () ->
                new Situation("0.1.0", List.of(rolling), List.of(), Set.of())
                    .decide(dependent, null))
        .hasMessageContaining("counting the rollout of a");
  }

  @Test
  void aCanaryIsJudgedOnlyOnEnoughCalls() {
    assertThat(Terms.DEFAULT.areBrokenBy(19, 19)).isFalse();
    assertThat(Terms.DEFAULT.areBrokenBy(20, 1)).isFalse();
    assertThat(Terms.DEFAULT.areBrokenBy(20, 2)).isTrue();
    assertThat(new Terms(0, List.of(), 1, 1).areBrokenBy(50, 50)).isFalse();
  }

  private static Order rollOut(@Nullable Fetched canary, int percent) {
    return new Order.RollOut("a", canary, terms -> new Terms(percent, List.of(), 0.05, 20));
  }

  private static Addon after(Addon addon, Order order, long revision) {
    return Publication.next(Steps.of(order, addon), addon, revision);
  }

  private static Fetched at(String path, Manifest manifest) {
    return new Fetched(URL.resolve(path), manifest, null);
  }
}
