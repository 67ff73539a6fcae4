package dev.inlay.registry.preview;

import static dev.inlay.registry.catalog.Manifests.URL;
import static dev.inlay.registry.catalog.Manifests.addon;
import static dev.inlay.registry.catalog.Manifests.installed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.registry.callback.Target;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.lifecycle.Step;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreviewTest {
  private final Manifest one =
      addon(
          "a",
          "1.0.0",
          """
      modules: {m: {screens: {view: {path: v, access: member}, old: {path: o, access: public}}}}
      blocks: {b: {path: b, access: [x, y]}, same: {path: s}}
      privileges: {edit: {access: [editors]}}
      """);
  private final Manifest two =
      addon(
          "a",
          "2.0.0",
          """
      lifecycle: {install: i}
      modules:
        m: {screens: {view: {path: v, access: public}}}
        n: {screens: {browse: {path: n, access: public}}}
      blocks: {b: {path: b, access: [y, x], timeoutMs: 5}, same: {path: s}}
      privileges: {edit: {access: member}}
      """);
  private final Preview upgrade =
      Preview.of(Step.of(Outcome.UPGRADED, installed(two).stable(), installed(one)), null);

  @Test
  void anUpgradeListsWhatIsAddedRemovedAndChanged() {
    assertThat(upgrade.keys())
        .containsExactly("blocks", "lifecycle", "modules", "privileges", "version");
    assertThat(upgrade.modules().added()).containsExactly("n");
    assertThat(upgrade.screens())
        .isEqualTo(
            new Difference(
                List.of("n.browse"),
                List.of("m.old"),
                List.of(new Difference.Changed("m.view", List.of("access")))));
    assertThat(upgrade.blocks().changed())
        .containsExactly(new Difference.Changed("b", List.of("access", "timeoutMs")));
    assertThat(upgrade.callbacks())
        .containsExactly(new Target(Callback.Event.UPGRADE, URL.resolve("i"), 10_000));
  }

  @Test
  void accessIsCalledOutOnlyWhereItAdmitsOtherPeople() {
    assertThat(upgrade.access())
        .containsExactly(
            new Preview.AccessChange("screen", "m.view", Access.MEMBER, Access.PUBLIC),
            new Preview.AccessChange("privilege", "edit", Access.only("editors"), Access.MEMBER));
  }

  @Test
  void aRemovalLosesEverything() {
    Preview removal =
        Preview.of(Step.of(Outcome.REMOVED, installed(one).stable(), installed(one)), null);
    assertThat(removal.from()).isEqualTo("1.0.0");
    assertThat(removal.to()).isNull();
    assertThat(removal.blocks())
        .isEqualTo(new Difference(List.of(), List.of("b", "same"), List.of()));
    assertThat(removal.callbacks()).isEmpty();
  }
}
