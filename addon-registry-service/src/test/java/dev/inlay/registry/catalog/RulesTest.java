package dev.inlay.registry.catalog;

import static dev.inlay.registry.catalog.Manifests.addon;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.Fault;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RulesTest {
  private static final String MODULE =
      "modules: {m: {zone: %s, screens: {s: {path: s, access: public}}}}";

  private final Manifest base =
      addon("base", "1.2.0", "blocks: {b: {path: b}}\n" + MODULE.formatted("site"));
  private final Manifest middle = addon("middle", "1.0.0", "requires: {base: ^1.0.0}");
  private final Manifest top = addon("top", "1.0.0", "requires: {middle: '*', base: '>=1.1'}");
  private final Rules rules = new Rules("0.1.0", List.of(base, middle, top), Set.of());

  @Test
  void anAddonDoesNotConflictWithItsOwnOldVersion() {
    assertThat(List.of(base, middle, top))
        .allSatisfy(addon -> assertThat(refusals(addon)).isEmpty());
  }

  @Test
  void listsEachRequirementThatIsMissingOrOutOfRange() {
    assertThat(refusals(addon("new", "1.0.0", "requires: {gone: '*', base: ^2.0.0, top: 1.x}")))
        .satisfiesExactly(
            first -> assertThat(first).contains("requires.gone", "install gone first"),
            second -> assertThat(second).contains("requires.base", "base 1.2.0"));
  }

  @Test
  void aNewVersionMustStayInItsDependentsRanges() {
    assertThat(refusals(addon("base", "1.9.0", ""))).isEmpty();
    assertThat(refusals(addon("base", "2.0.0", "")))
        .singleElement()
        .asString()
        .contains("^1.0.0, which middle");
    assertThat(refusals(addon("base", "1.0.0", "")))
        .singleElement()
        .asString()
        .contains(">=1.1, which top");
  }

  @Test
  void aCycleIsRefusedWithItsChain() {
    assertThat(refusals(addon("base", "1.3.0", "requires: {top: '*'}")))
        .singleElement()
        .asString()
        .endsWith("base -> top -> middle -> base");
    assertThat(refusals(addon("new", "1.0.0", "requires: {new: '*'}")))
        .singleElement()
        .asString()
        .endsWith("new -> new");
  }

  @Test
  void aBlockNameHasOneOwner() {
    assertThat(refusals(addon("new", "1.0.0", "blocks: {b: {path: b}}")))
        .singleElement()
        .asString()
        .contains("blocks.b", "the addon base");
  }

  @Test
  void anAppsOrderLetsInAClash_whichThenBlocksNoUpgrade() {
    Manifest rival = addon("new", "1.0.0", "blocks: {b: {path: b}}");

    assertThat(new Rules("0.1.0", List.of(base), Set.of("base")).againstInstalling(rival))
        .isEmpty();
    assertThat(new Rules("0.1.0", List.of(base, rival), Set.of()).againstInstalling(base))
        .isEmpty();
  }

  @Test
  void theBuiltInAddonKeepsItsName() {
    assertThat(refusals(addon("inlay", "1.0.0", "")))
        .singleElement()
        .asString()
        .contains("built-in");
  }

  @Test
  void aModuleNameHasOneOwnerInEachZone() {
    assertThat(refusals(addon("new", "1.0.0", MODULE.formatted("cms")))).isEmpty();
    assertThat(refusals(addon("new", "1.0.0", MODULE.formatted("site"))))
        .singleElement()
        .asString()
        .contains("modules.m", "the addon base");
  }

  @Test
  void onlyWhatIsUnlockedAndUnneededCanBeRemoved() {
    assertThat(rules.againstRemoving(top)).isEmpty();
    assertThat(rules.againstRemoving(base)).singleElement().asString().contains("by middle, top");
    assertThat(rules.againstRemoving(addon("core", "1.0.0", "locked: true")))
        .singleElement()
        .asString()
        .contains("not locked");
  }

  @Test
  void aRefusalShowsTheChainThatNeedsTheAddon() {
    assertThat(refusals(addon("base", "2.0.0", "")))
        .singleElement()
        .asString()
        .endsWith("(top -> middle -> base)");
    assertThat(rules.againstRemoving(base))
        .singleElement()
        .asString()
        .contains("(top -> middle -> base, top -> base)");
  }

  @Test
  void thePlatformMustBeInRange() {
    assertThat(refusals(addon("new", "1.0.0", "platform: 0.1.x"))).isEmpty();
    assertThat(refusals(addon("new", "1.0.0", "platform: '>=1'")))
        .singleElement()
        .asString()
        .contains("platform", "this Inlay, 0.1.0");
  }

  @Test
  void anOptionalRangeHoldsOnlyWhileThatAddonIsInstalled() {
    assertThat(refusals(addon("new", "1.0.0", "optional: {gone: ^9.0.0, base: 1.x}"))).isEmpty();
    assertThat(refusals(addon("new", "1.0.0", "optional: {base: ^2.0.0}")))
        .singleElement()
        .asString()
        .contains("optional.base", "base 1.2.0");

    Rules withFan =
        new Rules("0.1.0", List.of(base, addon("fan", "1.0.0", "optional: {base: 1.x}")), Set.of());
    assertThat(withFan.againstInstalling(addon("base", "2.0.0", "")))
        .singleElement()
        .asString()
        .contains("1.x, which fan optionally uses (fan -> base)");
    assertThat(withFan.againstRemoving(base)).isEmpty();
  }

  @Test
  void anOptionalAddonMakesNoCycle() {
    assertThat(refusals(addon("base", "1.3.0", "optional: {top: '*'}"))).isEmpty();
  }

  @Test
  void aConflictHoldsWhicheverAddonComesSecond() {
    assertThat(refusals(addon("new", "1.0.0", "conflicts: {base: '<1', gone: '*'}"))).isEmpty();
    assertThat(refusals(addon("new", "1.0.0", "conflicts: {base: 1.x}")))
        .singleElement()
        .asString()
        .contains("conflicts.base", "base 1.2.0 (top -> middle -> base)");

    Rules withRival =
        new Rules("0.1.0", List.of(addon("rival", "3.0.0", "conflicts: {base: 1.x}")), Set.of());
    assertThat(withRival.againstInstalling(base))
        .singleElement()
        .asString()
        .contains("outside 1.x", "rival 3.0.0");
    assertThat(withRival.againstInstalling(addon("base", "2.0.0", ""))).isEmpty();
  }

  private List<String> refusals(Manifest addon) {
    return rules.againstInstalling(addon).stream().map(Fault::describe).toList();
  }
}
