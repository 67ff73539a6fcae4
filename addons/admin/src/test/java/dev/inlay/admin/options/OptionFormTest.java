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
  private static final JsonNode DECLARED =
      Documents.parse(
          """
      limit: { type: integer, default: 5, choices: [] }
      rate: { type: float, default: 0.5, choices: [] }
      open: { type: tick, choices: [] }
      note: { type: line, default: Hi, choices: [] }
      thanks: { type: transline, default: Thanks, choices: [] }
      key: { type: secret, choices: [] }
      absent: { type: tick, default: true, choices: [] }
      """);
  private static final JsonNode STORED =
      Documents.parse("{values: {limit: 7}, secrets: [key], hidden: [absent]}");
  private static final String UNTOUCHED =
      "limit=7&rate=0.50&note=Hi&thanks.en=Thanks&thanks.nl=&key=";

  private static OptionForm form(String posted) {
    return new OptionForm(Visits.of(posted), DECLARED, STORED, List.of("en", "nl"));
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
