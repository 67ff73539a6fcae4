package dev.inlay.contracts.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentTest {
  @Test
  void eachEncoderKeepsItsOwnCharacters() {
    assertThat(Percent.encode("é /?+")).isEqualTo("%C3%A9%20%2F%3F%2B");
    assertThat(Percent.encodePath("é /?+")).isEqualTo("%C3%A9%20/%3F%2B");
    assertThat(Percent.encodeIllegal("é /?+")).isEqualTo("%C3%A9%20/?+");
  }

  @ParameterizedTest
  @CsvSource({"100%, 100%", "%4, %4", "%zz, %zz", "a+b, a+b", "%41, A", "%c3%a9, é", "%E9, é"})
  void decodesWhatSendersWrite(String text, String expected) {
    assertThat(Percent.decode(text)).isEqualTo(expected);
  }

  @Test
  void rawUtf8InAHeaderIsUnderstood() {
    assertThat(Percent.decodeOctets(new String("é%20€".getBytes(UTF_8), ISO_8859_1)))
        .isEqualTo("é €");
  }

  @Test
  void anyTextSurvivesARoundTrip() {
    Random random = new Random(1);
    for (int i = 0; i < 1_000; i++) {
      String text = new String(random.ints(8, 0, i % 2 == 0 ? 128 : 0xD800).toArray(), 0, 8);
      assertThat(Percent.decode(Percent.encode(text))).isEqualTo(text);
    }
  }
}
