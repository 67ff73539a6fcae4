package dev.inlay.admin.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.Visits;
import dev.inlay.admin.media.Media;
import dev.inlay.contracts.json.Documents;
import org.junit.jupiter.api.Test;

class BlockFormTest {
  private static final JsonNode BLOCK =
      Documents.parse(
          """
          name: list
          params:
            max: { type: integer, required: true, choices: [] }
            title: { type: string, default: News, choices: [] }
          """);

  @Test
  void theMarkup_hasOnlyWhatWasGiven_quotedForItsFormat() {
    BlockForm form =
        new BlockForm(Visits.of("_param-list-max=03&_param-list-title=a%22%3Cb"), BLOCK);

    assertThat(form.snippet("markdown"))
        .contains(
            "<inlay-block name=\"list\" param-max=\"3\" param-title=\"a&quot;&lt;b\"></inlay-block>");
    assertThat(form.snippet("comcode")).contains("[block max=\"3\" title=\"a\\\"<b\"]list[/block]");
    assertThat(new BlockForm(Visits.of("_param-list-max=1"), BLOCK).snippet("comcode"))
        .contains("[block max=\"1\"]list[/block]");
  }

  @Test
  void aWrongOrMissingValue_givesNoMarkup_andAFaultAtItsField() {
    BlockForm wrong = new BlockForm(Visits.of("_param-list-max=many"), BLOCK);

    assertThat(wrong.snippet("html")).isEmpty();
    assertThat(wrong.draw(true).toHtml(Visits.KEYS)).contains("Expected a whole number, not many.");
    assertThat(new BlockForm(Visits.of(""), BLOCK).snippet("html")).isEmpty();
  }

  @Test
  void aPicture_isWrittenAsEachFormatNamesAMediaFile() {
    Media file = new Media("a (1).png");

    assertThat(Snippets.picture("markdown", file, "[x]"))
        .isEqualTo("![\\[x\\]](inlay:media:a%20%281%29.png)");
    assertThat(Snippets.picture("comcode", new Media("a b.png"), "\"x\""))
        .isEqualTo("[img=\"\\\"x\\\"\"]a%20b.png[/img]");
  }

  @Test
  void aTitleInALink_staysText() {
    assertThat(Snippets.link("markdown", "site:a", "[x] <b>"))
        .isEqualTo("[\\[x\\] \\<b\\>](inlay:site:a)");
    assertThat(Snippets.link("html", "site:a", "<b>"))
        .isEqualTo("<a href=\"inlay:site:a\">&lt;b&gt;</a>");
  }
}
