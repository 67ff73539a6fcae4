package dev.inlay.sdk.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagePacksTest {
  private final LanguagePacks packs = new LanguagePacks("languages/");

  @Test
  void aString_fallsBackToEnglish_andThenToItsKey() {
    assertThat(packs.get("nl", "ONLY_ENGLISH")).isEqualTo("One\ntwo");
    assertThat(packs.get("../nl", "ITEMS", "$1 {1}")).isEqualTo("$1 {1} items");
    assertThat(packs.get("nl", "ABSENT")).isEqualTo("ABSENT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "windows-1252"})
  void anyEncoding_readsTheSame(String charset) {
    byte[] pack =
        "[descriptions]\r\nB=no\r\n[strings]\r\n; C=no\r\nA = één €\r\n"
            .getBytes(Charset.forName(charset));

    assertThat(LanguagePacks.parse(pack)).isEqualTo(Map.of("A", "één €"));
  }
}
