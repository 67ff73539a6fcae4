package dev.inlay.search.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextTest {
  private static final List<String> PIECES =
      List.of(
          "tide",
          "Tides",
          " ",
          " ",
          "\"",
          "-",
          "*",
          "<b>",
          "&",
          "é",
          "e\u0301",
          "東京",
          "😀",
          "𠀀",
          "\u00ad",
          "ﷺ",
          "İ",
          "x".repeat(90),
          ". ");

  private static String randomText(Random random, int pieces) {
    return random
        .ints(random.nextInt(pieces), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  @Test
  void anyQueryIsBoundedAndItsTermsSurviveASplitOnSpaces() {
    Random random = new Random(1);
    for (int i = 0; i < 1_000; i++) {
      Typed typed = Typed.parse(randomText(random, 150));

      assertThat(
              typed.terms().stream().flatMap(term -> term.words().stream()).map(Words.Word::folded))
          .hasSizeLessThanOrEqualTo(32)
          .allMatch(word -> !word.isEmpty() && word.chars().noneMatch(Character::isWhitespace));
      assertThat(typed.terms())
          .filteredOn(term -> term.kind() == Typed.Kind.PREFIX)
          .hasSizeLessThanOrEqualTo(3);
    }
  }

  @Test
  void anySnippetIsAShortWholePieceOfItsTextWithNoTagButMark() {
    Random random = new Random(2);
    for (int i = 0; i < 1_000; i++) {
      String text = randomText(random, 200);
      String snippet =
          Snippets.of(text, "en", Typed.parse(randomText(random, 5)))
              .replaceAll("</?mark>|^… | …$", "");

      assertThat(snippet).doesNotContain("<", ">", "\"");
      String plain =
          snippet
              .replace("&lt;", "<")
              .replace("&gt;", ">")
              .replace("&quot;", "\"")
              .replace("&amp;", "&");
      assertThat(text).contains(plain);
      assertThat(plain)
          .hasSizeLessThanOrEqualTo(220)
          .isEqualTo(new String(plain.getBytes(UTF_8), UTF_8));
    }
  }

  @Test
  void aSnippetStartsWhereTheMostTermsAreInSight() {
    String text =
        "tide " + "and so on ".repeat(60) + "the tide and the moon " + "and so on ".repeat(60);

    assertThat(Snippets.of(text, "en", Typed.parse("moon tides")))
        .contains("the <mark>tide</mark> and the <mark>moon</mark>");
  }

  @Test
  void aHyphenInAWordExcludesNothingAndOneLetterIsNoPrefix() {
    assertThat(Typed.parse("e-mail - a*").terms())
        .hasSize(3)
        .allMatch(term -> term.kind() == Typed.Kind.WORD && !term.excluded());
  }
}
