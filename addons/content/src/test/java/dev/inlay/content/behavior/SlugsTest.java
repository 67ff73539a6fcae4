package dev.inlay.content.behavior;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlugsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Crème brûlée: what’s new? | creme-brulee-whats-new
      Новый год | новый-год
      東京の ニュース、ガイド | 東京の-ニュース-ガイド
      हिन्दी समाचार | हिन्दी-समाचार
      한국어 뉴스 | 한국어-뉴스
      ../a/b?c#d | a-b-c-d
      ❤️ !!! | ''
      """)
  void aTitleInAnyScriptStaysReadable(String title, String slug) {
    assertThat(Slugs.of(title)).isEqualTo(slug);
  }
}
