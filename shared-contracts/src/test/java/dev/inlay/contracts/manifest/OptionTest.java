package dev.inlay.contracts.manifest;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type: integer, min: 1, max: 9 | 9                  | 10
          type: integer                 | -3                 | 1.5
          type: integer                 | 1                  | 99999999999999999999
          type: float, max: 0.5         | 0.5                | '0.5'
          type: tick                    | false              | 0
          type: line                    | 'é 😀'             | "a\\nb"
          type: line, max: 2            | '😀😀'             | abc
          type: line, required: true    | a                  | ''
          type: line, pattern: '[a-c]+' | ''                 | abcd
          type: text                    | "a\\nb"            | "a\\0b"
          type: comcode                 | '[b]a[/b]'         | [a]
          type: transline               | {en: a, pt-BR: b}  | {English: a}
          type: transline, max: 1       | a                  | {en: a, nl: bc}
          type: transtext               | {en: "a\\nb"}      | {en: 1}
          type: colour                  | '#1A73e8'          | '#1234'
          type: list, choices: [a, b]   | b                  | c
          type: group                   | Team A             | [editors]
          type: secret, min: 4          | abcd               | abc
          """)
  void aStoredValueIsInForceOnlyIfItPassesTheChecks(String declared, String good, String bad) {
    Option option = option(declared);

    assertThat(option.inForce(value(good))).isEqualTo(value(good));
    assertThat(option.inForce(value(bad))).isNull();
  }

  @Test
  void theDefaultStandsInForNoValueAndForAWrongOne_alsoAfterBeingStored() {
    Option option =
        Json.read(Json.write(option("type: integer, max: 5, default: 3")), Option.class);

    assertThat(option.inForce(null)).isEqualTo(value("3"));
    assertThat(option.inForce(value("6"))).isEqualTo(value("3"));
  }

  @Test
  void aSecretInAManifestIsNotRepeatedInItsFault() {
    assertThat(Samples.faults(Samples.option("type: secret, default: s3cret")).toString())
        .doesNotContain("s3cret");
  }

  private static Option option(String declared) {
    return requireNonNull(Samples.read(Samples.option(declared)).options().get("o"));
  }

  private static JsonNode value(String yaml) {
    return Documents.parse("v: " + yaml).get("v");
  }
}
