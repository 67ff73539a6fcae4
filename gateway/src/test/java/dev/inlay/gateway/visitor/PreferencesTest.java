package dev.inlay.gateway.visitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreferencesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nl-BE,nl;q=0.9,en;q=0.8|nl",
        "fr, en;q=0.2, nl;q=0.5|nl",
        "PT|pt-BR",
        "nl;q=0|en",
        "*|en",
        "nl;q=x,;,|en"
      })
  void language_isTheBestThatTheAppHas(String header, String language) {
    assertThat(Preferences.language(header, List.of("en", "nl", "pt-BR"))).isEqualTo(language);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"gzip, br|true", "br;q=1, GZIP;q=0.5|true", "gzip;q=0|false", "identity|false"})
  void gzip_isUsedOnlyIfAccepted(String header, boolean accepted) {
    assertThat(Preferences.acceptsGzip(header)).isEqualTo(accepted);
  }
}
