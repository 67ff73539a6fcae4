package dev.inlay.admin.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.Visits;
import dev.inlay.contracts.json.Documents;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionFormTest {
  private static final JsonNode ITEMS =
      Documents.parse(
          """
      - { name: limit, type: integer, default: 5, value: 7, set: true, choices: [] }
      - { name: rate, type: float, default: 0.5, value: 0.5, choices: [] }
      - { name: open, type: tick, choices: [] }
      - { name: note, type: line, default: Hi, value: Hi, choices: [] }
      - { name: thanks, type: transline, default: Thanks, value: Thanks, choices: [] }
      - { name: key, type: secret, set: true, choices: [] }
      """);
  private static final String UNTOUCHED =
      "limit=7&rate=0.50&note=Hi&thanks.en=Thanks&thanks.nl=&key=";

  private static OptionForm form(String posted) {
    return new OptionForm(Visits.of(posted), ITEMS, List.of("en", "nl"));
  }

  /** The first value of a field counts, so what is typed goes before the rest. */
  private static JsonNode changes(String typed) {
    String base =
        form(null)
            .form()
            .fields()
            .toHtml(Visits.KEYS)
            .replaceFirst("(?s).*name=\"_base\" value=\"(\\w+)\".*", "$1");
    OptionForm form = form(typed + "&" + UNTOUCHED + "&_base=" + base);
    return form.changes(form.form().read());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "none=1 | {}",
        "limit=8 | {limit: 8}",
        "limit=5 | {limit: null}",
        "limit= | {limit: null}",
        "open=on | {open: true}",
        "note= | {note: \"\"}",
        "thanks.nl=Dank | {thanks: {en: Thanks, nl: Dank}}",
        "key=new | {key: new}",
        "_forget.key=on | {key: null}"
      })
  void onlyWhatWasChanged_isSent_andADefaultAsNull(String typed, String patch) {
    assertThat(changes(typed)).isEqualTo(Documents.parse(patch));
  }

  @Test
  void aFormDrawnFromOtherValues_isRefused() {
    assertThatThrownBy(() -> changes("_base=older")).hasMessageContaining("have changed");
  }
}
