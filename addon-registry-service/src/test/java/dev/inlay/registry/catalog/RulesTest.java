package dev.inlay.registry.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.problem.Fault;
import java.util.List;
import org.junit.jupiter.api.Test;

class RulesTest {
  private static final String MODULE =
      "modules: {m: {zone: %s, screens: {s: {path: s, access: public}}}}";

  private final Manifest base =
      addon("base", "1.2.0", "blocks: {b: {path: b}}\n" + MODULE.formatted("site"));
  private final Manifest middle = addon("middle", "1.0.0", "requires: {base: ^1.0.0}");
  private final Manifest top = addon("top", "1.0.0", "requires: {middle: '*', base: '>=1.1'}");
  private final Rules rules = new Rules(List.of(base, middle, top));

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

  private List<String> refusals(Manifest addon) {
    return rules.againstInstalling(addon).stream().map(Fault::describe).toList();
  }

  private static Manifest addon(String name, String version, String rest) {
    return ManifestReader.read(
        Documents.parse("protocol: 1\nname: %s\nversion: %s\n%s".formatted(name, version, rest)));
  }
}
