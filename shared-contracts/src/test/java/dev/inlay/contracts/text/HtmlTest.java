package dev.inlay.contracts.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HtmlTest {
  @Test
  void escapesMarkupAndBothQuotes() {
    assertThat(Html.escape("<a b=\"c\">'é'&amp;"))
        .isEqualTo("&lt;a b=&quot;c&quot;&gt;&#39;é&#39;&amp;amp;");
  }
}
