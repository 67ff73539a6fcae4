package dev.inlay.pages.markup;

import static dev.inlay.pages.markup.PlanCompilerTest.show;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.pages.plan.Plan;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GlanceTest {
  private static final List<String> PIECES =
      List.of(
          "<inlay-block name=x>",
          "<INLAY-Block name=y/>",
          "</Inlay-block>",
          "<inlay-slot name=MAIN>",
          "<FORM method=post>",
          "</form>",
          "<H1>",
          "<h2>",
          "<a href=inlay:site:p>",
          "<img src='INLAY:media:a.png'>",
          "<meta content=\"inlay:_csrf\">",
          "<button formaction=https://example.org>",
          "<!--",
          "-->",
          "<script>",
          "</p>",
          "<",
          "=",
          ":",
          ";",
          "é",
          "x",
          " ");

  @Test
  void whatItLetsPass_compilesToItsOwnBytes() {
    Random random = new Random(24);
    int passed = 0;
    for (int run = 0; run < 20_000; run++) {
      StringBuilder html = new StringBuilder();
      for (int left = 1 + random.nextInt(6); left > 0; left--) {
        html.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      byte[] bytes = html.toString().getBytes(UTF_8);
      if (Glance.isPlain(bytes)) {
        passed++;
        Plan read = PlanCompiler.tagByTag(bytes);
        assertThat(show(read)).isEqualTo(html.toString());
        assertThat(read.hasHeading()).as(html.toString()).isFalse();
      }
    }
    assertThat(passed).isBetween(2_000, 18_000);
  }

  @Test
  void ordinaryMarkup_isLetPass() {
    String html = "<h2><a href=\"https://example.org\">Inlay</a></h2><img alt=''><footer></footer>";

    assertThat(Glance.isPlain(html.getBytes(UTF_8))).isTrue();
  }
}
