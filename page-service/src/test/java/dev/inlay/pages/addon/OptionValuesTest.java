package dev.inlay.pages.addon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.manifest.Option;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OptionValuesTest {
  private static final Map<String, Option> DECLARED =
      ManifestReader.read(
              Documents.parse(
                  """
      protocol: 1
      name: shop
      version: 1.0.0
      options:
        count: { type: integer, default: 3, max: 10 }
        motto: { type: transline, default: Hello }
        key: { type: secret }
        long: { type: text }
        linked: { type: tick, default: true, needs: forum }
      """))
          .options();

  private static OptionValues of(String stored, String... languages) {
    return OptionValues.of(
        DECLARED, Documents.parseJson(stored), List.of(languages), addon -> false);
  }

  @Test
  void aValueThatAnUpgradeMadeWrong_givesWayToTheDefault_andAnOptionWithoutItsAddonIsLeftOut() {
    assertThat(of("{\"count\": 11}", "en").all()).hasToString("{\"count\":3,\"motto\":\"Hello\"}");
  }

  @Test
  void aSecret_reachesTheAddonButNoTemplate() {
    OptionValues values = of("{\"key\": \"s3 cret\"}", "en");
    assertThat(values.header()).contains("s3%20cret");
    assertThat(values.open()).doesNotContainKey("key");
  }

  @Test
  void aTranslation_fallsBackThroughTheLanguages() {
    String stored = "{\"motto\": {\"de\": \"Hallo\", \"en\": \"Hi\", \"nl\": \"\"}}";
    assertThat(of(stored, "de", "en").open()).containsEntry("motto", "Hallo");
    assertThat(of(stored, "nl", "en").open()).containsEntry("motto", "Hi");
    assertThat(of(stored, "fr").open()).containsEntry("motto", "Hallo");
  }

  @Test
  void valuesTooLargeForAHeader_stillChangeTheCacheKey() {
    OptionValues one = of("{\"long\": \"" + "a".repeat(5_000) + "\"}", "en");
    assertThat(one.header()).isNull();
    assertThat(one.digest())
        .isNotEqualTo(of("{\"long\": \"" + "b".repeat(5_000) + "\"}", "en").digest());
  }
}
