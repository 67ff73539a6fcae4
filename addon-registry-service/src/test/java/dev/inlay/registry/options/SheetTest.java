package dev.inlay.registry.options;

import static dev.inlay.registry.catalog.Manifests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.registry.catalog.Addon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  private final Sheet empty =
      sheet(
          "{size: {type: integer, max: 9}, key: {type: secret, min: 4}, extra: {needs: absent}}",
          "{}");

  @Test
  void nullGoesBackToTheDefaultAndOthersStay() {
    Sheet set = patch(empty, "{size: 2, key: abcd}");
    Sheet reset = patch(set, "{size: null}");

    assertThat(Json.write(set.view()))
        .isEqualTo("{'values':{'size':2},'secrets':['key'],'hidden':['extra']}".replace('\'', '"'));
    assertThat(reset.changedFrom(set)).containsExactly("size");
    assertThat(reset.view().values()).isEmpty();
  }

  @Test
  void replacingKeepsWhatCannotBeReadBack() {
    Sheet sheet =
        sheet(
            "{size: {type: integer}, key: {type: secret}, extra: {needs: absent}}",
            "{size: 1, key: k, extra: e, gone: g}");
    assertThat(sheet.cleared().stored().fieldNames())
        .toIterable()
        .containsExactly("key", "extra", "gone");
  }

  @Test
  void aValueThatAnUpgradeMadeWrongIsNotShownAsSet() {
    assertThat(sheet("{size: {type: integer, max: 3}}", "{size: 7}").view().values()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{values: {key: s3c}}",
        "{values: {kye: s3c}}",
        "{key: s3c}",
        "{values: s3c}",
        "{values: {}, key: s3c}",
        "{values: {key: [s3c]}}"
      })
  void noFaultRepeatsASecret(String request) {
    assertThatThrownBy(() -> empty.patched(Field.root(Documents.parse(request))))
        .isInstanceOf(ProblemException.class)
        .hasMessageNotContaining("s3c");
  }

  private static Sheet patch(Sheet sheet, String values) {
    return sheet.patched(Field.root(Documents.parse("values: " + values)));
  }

  private static Sheet sheet(String declared, String stored) {
    Addon addon =
        installed(addon("a", "1.0.0", "options: " + declared))
            .withOptions("main", new Addon.Values(1, (ObjectNode) Documents.parse(stored)));
    return Sheet.of(addon, "main", needed -> false);
  }
}
