package dev.inlay.contracts.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.inlay.contracts.json.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManifestSchemaTest {
  private static final String SAMPLES = "dev.inlay.contracts.manifest.Samples#";
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final JsonNode DOCUMENT = Documents.parseJson(ManifestSchema.text());
  private static final Schema SCHEMA = REGISTRY.getSchema(DOCUMENT);

  @Test
  void isAValidSchema() {
    Schema dialect = REGISTRY.getSchema(SchemaLocation.of(DOCUMENT.get("$schema").asText()));
    assertThat(dialect.validate(DOCUMENT)).isEmpty();
  }

  @Test
  void hasTheReadersPatterns() {
    assertThat(DOCUMENT.at("/properties/version/pattern").asText())
        .isEqualTo("^" + Versions.VERSION + "$");
    assertThat(DOCUMENT.at("/$defs/slug/pattern").asText()).isEqualTo("^" + Names.SLUG + "$");
    assertThat(DOCUMENT.at("/$defs/identifier/pattern").asText())
        .isEqualTo("^" + Names.IDENTIFIER + "$");
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "good")
  void acceptsWhatTheReaderAccepts(String manifest) {
    assertThat(Samples.read(manifest).protocol()).isEqualTo(1);
    assertThat(SCHEMA.validate(Documents.parse(manifest))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "bad")
  void refusesWhatTheReaderRefuses(String field, String manifest) {
    assertThat(SCHEMA.validate(Documents.parse(manifest))).as(field).isNotEmpty();
  }
}
