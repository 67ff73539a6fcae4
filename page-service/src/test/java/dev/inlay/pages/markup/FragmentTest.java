package dev.inlay.pages.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FragmentTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, ''",
    "UTF-8, , \uFEFF",
    "UTF-8, ISO-8859-1, \uFEFF",
    "UTF-16LE, , \uFEFF",
    "UTF-16BE, , ''",
    "windows-1252, ISO-8859-1, ''",
    "windows-1252, , ''",
    "ISO-8859-15, ISO-8859-15, ''"
  })
  void anyEncoding_readsAsTheSameText(String actual, String declared, String mark) {
    byte[] bytes = (mark + "<p>café €</p>").getBytes(Charset.forName(actual));
    assertThat(
            PlanCompilerTest.show(
                Fragment.read(bytes, declared == null ? null : Charset.forName(declared)).plan()))
        .isEqualTo("<p>café €</p>");
  }

  @Test
  void charsetInAMetaTag_isUsed() {
    byte[] bytes =
        "<html><head><meta charset=koi8-r></head><body>да</body></html>"
            .getBytes(Charset.forName("KOI8-R"));
    assertThat(PlanCompilerTest.show(Fragment.read(bytes, null).plan())).isEqualTo("да");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE html><html><head><title>A &amp; B</title></head><body class=x><p>hi</p></body></html>",
        "\n<!-- c --><!doctype html><title>A &amp; B</title><p>hi</p>",
        "<HTML><TITLE>A &amp; B</TITLE><script>'<body>'</script><BODY><p>hi</p></HTML>"
      })
  void wholeDocument_givesItsBodyAndTitle(String html) {
    Fragment fragment = Fragment.read(html.getBytes(UTF_8), UTF_8);
    assertThat(PlanCompilerTest.show(fragment.plan())).isEqualTo("<p>hi</p>");
    assertThat(fragment.title()).isEqualTo("A & B");
  }
}
