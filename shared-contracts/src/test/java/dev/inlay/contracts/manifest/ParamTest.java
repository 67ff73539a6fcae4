package dev.inlay.contracts.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParamTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      INTEGER; 007; 7
      INTEGER; -0; 0
      INTEGER; 1.5;
      INTEGER; 9999999999999999999;
      BOOLEAN; ''; true
      BOOLEAN; OFF; false
      BOOLEAN; maybe;
      CHOICE; red; red
      CHOICE; Red;
      STRING; ' a '; ' a '
      """)
  void givesOneSpellingOrNull(Param.Type type, String value, String expected) {
    Param param = new Param(type, null, false, List.of("red"), null);
    assertThat(param.normalize(value)).isEqualTo(expected);
  }
}
