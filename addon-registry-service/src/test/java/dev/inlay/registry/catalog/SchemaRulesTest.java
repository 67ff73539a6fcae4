package dev.inlay.registry.catalog;

import static dev.inlay.registry.catalog.Manifests.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.Fault;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SchemaRulesTest {
  private final Manifest content = addon("content", "1.0.0", "schemaProvider: /p");
  private final Manifest forum =
      addon("forum", "1.0.0", "schema: {objects: {}}\nbehaviors: {polite: {path: /b}}");
  private final Rules both = rules(content, forum);

  @Test
  void aSchemaNeedsTheProvider() {
    assertThat(rules().againstInstalling(forum))
        .singleElement()
        .asString()
        .contains("install content first");
    assertThat(rules(content).againstInstalling(forum)).isEmpty();
  }

  @Test
  void theProviderStaysWhileThereAreSchemas() {
    assertThat(both.againstRemoving(content)).singleElement().asString().contains("for forum");
    assertThat(both.againstInstalling(addon("content", "2.0.0", "")))
        .singleElement()
        .asString()
        .contains("for forum");
    assertThat(both.againstInstalling(addon("content", "2.0.0", "schemaProvider: /q"))).isEmpty();
    assertThat(rules(content).againstRemoving(content)).isEmpty();
  }

  @Test
  void noAddonTakesOverAnothersPart() {
    assertThat(
            both.againstInstalling(
                addon("new", "1.0.0", "schemaProvider: /p\nbehaviors: {polite: {path: /b}}")))
        .extracting(Fault::field)
        .containsExactly("schemaProvider", "behaviors.polite");
  }

  private static Rules rules(Manifest... installed) {
    return new Rules("0.1.0", List.of(installed), Set.of());
  }
}
