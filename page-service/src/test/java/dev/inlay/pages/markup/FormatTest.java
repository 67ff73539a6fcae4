package dev.inlay.pages.markup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
  @Test
  void markdown_keepsBlocksOutOfParagraphsAndCode() {
    String source =
        "\uFEFF[a](inlay:site:p)\r\n\r\n<inlay-block name=\"x\">*f*</inlay-block>\r\n\r\n`<inlay-block name=y>`";
    assertThat(PlanCompilerTest.show(Format.MARKDOWN.compile(source, true)))
        .isEqualTo(
            "<p><a {href p}>a</a></p>\n{x|<em>f</em>}\n<p><code>&lt;inlay-block name=y&gt;</code></p>\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "<a href=' javascript:alert(1)'>x</a>",
        "<svg onload=alert(1)>",
        "<iframe srcdoc=alert(1)>",
        "<form action=//alert.test>",
        "<inlay-block name=x><b onclick=alert(1)>f</b></inlay-block>"
      })
  void editorsHtml_losesItsScript(String html) {
    assertThat(PlanCompilerTest.show(Format.HTML.compile(html, false))).doesNotContain("alert");
    assertThat(PlanCompilerTest.show(Format.HTML.compile(html, true))).contains("alert");
  }

  @Test
  void editorsHtml_keepsItsBlocksAndLinks() {
    String html =
        "<inlay-block name=x param-id=3 defer /><p><a href=\"inlay:site:p:k=v\">a</a></p><inlay-block name=y>f</inlay-block><inlay-block name=z>end";
    assertThat(PlanCompilerTest.show(Format.HTML.compile(html, false)))
        .isEqualTo("{x?id=3 defer|}<p><a {href p?k=v}>a</a></p>{y|f}{z|}end");
  }

  @Test
  void markdownNestedTooDeep_keepsItsText() {
    assertThat(PlanCompilerTest.show(Format.MARKDOWN.compile(">".repeat(50_000) + " text", true)))
        .contains("text");
  }
}
