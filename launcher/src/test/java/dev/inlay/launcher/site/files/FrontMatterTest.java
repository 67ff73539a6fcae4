package dev.inlay.launcher.site.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontMatterTest {
  private static final List<String> PIECES =
      List.of(
          "---",
          "\n",
          "\n---\n",
          " ",
          "a",
          "é",
          "日本",
          ": ",
          "#",
          "\"",
          "'",
          "\\",
          "title: x",
          "\t",
          "{");

  @Test
  void anyTitleAndBodyComeBackWhateverTheLineEndings() {
    Random random = new Random(2026);
    for (int i = 0; i < 3000; i++) {
      String title = "T" + noise(random);
      String body = noise(random);
      String ending = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
      String file = ("---\ntitle: " + Json.write(title) + "\n---\n" + body).replace("\n", ending);

      FrontMatter parts = FrontMatter.parse(file, PageFile.PAGE_KEYS);

      assertThat(parts.fields().path("title").asText()).as(file).isEqualTo(title);
      assertThat(parts.body()).as(file).isEqualTo(body);
    }
  }

  @Test
  void anyTextIsEitherReadWithItsEndIntactOrRefusedWithALine() {
    Random random = new Random(7);
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      String file = "---\n" + noise(random);
      try {
        assertThat(file).endsWith(FrontMatter.parse(file, PageFile.PAGE_KEYS).body());
      } catch (ProblemException e) {
        assertThat(e).as(file).hasMessageMatching("(?s)line \\d+.*");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 2999);
  }

  @Test
  void aRuleFurtherDownIsPartOfTheBody() {
    String text = "Intro\n\n---\ntitle: no\n---\n";

    assertThat(FrontMatter.parse(text, PageFile.PAGE_KEYS).body()).isEqualTo(text);
    assertThat(FrontMatter.parse(text, PageFile.PAGE_KEYS).fields()).isEmpty();
  }

  @Test
  void blankLinesAboveItDoNotMakeARestrictedPagePublic() {
    FrontMatter parts =
        FrontMatter.parse("\n \n--- \naccess: member\n---\nSecret", PageFile.PAGE_KEYS);

    assertThat(parts.fields().path("access").asText()).isEqualTo("member");
    assertThat(parts.body()).isEqualTo("Secret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "---/title: A/body | line 1: the front matter that opens here has no closing",
        "---/title: A/acess: member/--- | line 3: 'acess' is no front matter key",
        "---/layout: bare/title: A: B/--- | line 3",
        "/---/title: [draft]/--- | line 3: title is [\"draft\"], expected text",
        "---/just words/--- | line 2: expected lines such as"
      })
  void aFaultNamesItsLineInTheFile(String lines, String message) {
    assertThatThrownBy(() -> FrontMatter.parse(lines.replace('/', '\n'), PageFile.PAGE_KEYS))
        .hasMessageStartingWith(message);
  }

  private static String noise(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(10); i > 0; i--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }
}
