package dev.inlay.pages.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCompilerTest {
  /** A plan as text, with each hole in braces. */
  static String show(Plan plan) {
    StringBuilder out = new StringBuilder();
    for (Part part : plan.parts()) {
      if (part instanceof Part.Bytes run) {
        out.append(run.bytes());
      } else if (part instanceof Part.Block block) {
        out.append(
            "{"
                + block.name()
                + block.params().suffix()
                + (block.defer() ? " defer" : "")
                + "|"
                + show(block.fallback())
                + "}");
      } else if (part instanceof Part.Personal own) {
        out.append("{" + own.token().text() + "}");
      } else if (part instanceof Part.Link link) {
        out.append(
            "{" + link.attribute() + " " + link.link().page() + link.link().query().suffix() + "}");
      } else {
        out.append("{" + part + "}");
      }
    }
    return out.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a<inlay-block name="x" param-id='3' defer>f</inlay-block>b => a{x?id=3 defer|f}b
          <INLAY-BLOCK NAME=x param-q="a&amp;b>"/>b => {x?q=a%26b%3E|}b
          <table><tr><inlay-block name=x></inlay-block></tr></table> => <table><tr>{x|}</tr></table>
          <inlay-block name=x>rest of the page => {x|}rest of the page
          <inlay-block name=x><inlay-block name=y>f</inlay-block></inlay-block> => {x|{y|f}}
          a</inlay-block>b => ab
          <!-- <inlay-block name=x> --> => <!-- <inlay-block name=x> -->
          <script>'<inlay-block name=x>'</script> => <script>'<inlay-block name=x>'</script>
          <textarea><a href="inlay:site:x"></textarea> => <textarea><a href="inlay:site:x"></textarea>
          <a title="inlay:x" href="inlay:site:p:k=v">inlay:site:p</a> => <a title="inlay:x" {href p?k=v}>inlay:site:p</a>
          <inlay-slot name=MAIN>1 < 2 <b => <inlay-slot name=MAIN>1 < 2 <b
          """)
  void fragment_hasHolesOnlyForRealTags(String html, String plan) {
    assertThat(show(PlanCompiler.fragment(html))).isEqualTo(plan);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          <form method=POST> => FORM
          <form method=post action="inlay:site:x"> => FORM
          <form method=post action="x?u=//a.test"> => FORM
          <form method=post action="HTTPS://A.test:8443/x"> => FORM a.test:8443
          <form method=post action=" /&#9;\\a.test"> => FORM a.test
          <form method=post action="//own.test@a.test/"> => ``
          <form method=post action="https:a.test"> => ``
          <form method=post action="///a.test"> => ``
          <form method=post><button formaction="//a.test"> => ``
          <form method=post></form><button formaction="//a.test"> => FORM
          <form action=/search> => ``
          <meta content="inlay:_csrf"><input value="inlay:_csrf"><img src="inlay:_csrf"> => CSRF
          """)
  void tokens_goOnlyWhereTheyStayOnThisSite(String html, String tokens) {
    assertThat(
            PlanCompiler.fragment(html).parts().stream()
                .filter(Part.Personal.class::isInstance)
                .map(part -> ((Part.Personal) part).token().text().strip())
                .collect(Collectors.joining(",")))
        .isEqualTo(tokens);
  }

  @Test
  void layoutWithoutATailOrAPlaceForFlashes_getsThem() {
    assertThat(
            show(PlanCompiler.layout("<body>" + PlanCompiler.marker(Part.Slot.MAIN) + "</body>")))
        .isEqualTo("<body>{FLASH }{MAIN}{TAIL}</body>");
  }

  @Test
  void anyMarkup_hasTheBlocksThatAFullParserFinds() {
    List<String> bits =
        List.of(
            "<inlay-block name=x/ />",
            "<inlay-block name='y'/>",
            "<!--",
            "-->",
            "--!>",
            "<!-->",
            "<script>",
            "</script>",
            "</SCRIPT ",
            "<textarea>",
            "</textarea>",
            "<div",
            "<span a=",
            "\"",
            "'",
            ">",
            "<",
            "</",
            "<?",
            "<!x",
            " ",
            "=",
            "/",
            "é",
            "text",
            "</div>");
    Random random = new Random(7);
    for (int i = 0; i < 20_000; i++) {
      String html =
          random
              .ints(random.nextInt(12), 0, bits.size())
              .mapToObj(bits::get)
              .collect(Collectors.joining());
      // Unlike browsers, jsoup ends a textarea that is never closed at the next tag.
      html += "</textarea>";
      if (html.matches("(?s).*<script>.*<!--.*<script.*")) {
        continue; // The doubly escaped state of a script, which the scanner leaves out.
      }
      List<String> expected =
          Jsoup.parse(html, "", Parser.htmlParser()).select("inlay-block").stream()
              .map(tag -> tag.attr("name"))
              .toList();
      List<String> found =
          PlanCompiler.fragment(html).parts().stream()
              .filter(Part.Block.class::isInstance)
              .map(part -> ((Part.Block) part).name())
              .toList();
      assertThat(found).as(html).isEqualTo(expected);
      if (found.isEmpty()) {
        assertThat(show(PlanCompiler.fragment(html))).isEqualTo(html);
      }
    }
  }

  @Test
  void anyBytes_compile() {
    Random random = new Random(11);
    byte[] alphabet = "<>/=\"' !-inlay-block:href\u00e9".getBytes(UTF_8);
    for (int i = 0; i < 20_000; i++) {
      byte[] html = new byte[random.nextInt(24)];
      for (int j = 0; j < html.length; j++) {
        html[j] = alphabet[random.nextInt(alphabet.length)];
      }
      assertThat(
              PlanCompiler.fragment(html).parts().stream()
                  .mapToInt(part -> ((Part.Bytes) part).bytes().length())
                  .sum())
          .isEqualTo(html.length);
    }
  }
}
