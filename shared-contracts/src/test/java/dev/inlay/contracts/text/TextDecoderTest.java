package dev.inlay.contracts.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final String TEXT = "price: 5 € à la carte";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkBeatsTheDeclaredCharset(Charset charset) {
    assertThat(TextDecoder.decode(("\uFEFF" + TEXT).getBytes(charset), ISO_8859_1)).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void recognisesUnmarkedText(Charset charset) {
    assertThat(TextDecoder.decode(TEXT.getBytes(charset))).isEqualTo(TEXT);
  }

  @Test
  void latin1MeansWindows1252() {
    assertThat(TextDecoder.decode(new byte[] {(byte) 0x80}, ISO_8859_1)).isEqualTo("€");
  }

  @Test
  void noBytesAreNoText() {
    assertThat(TextDecoder.decode(new byte[0])).isEmpty();
  }

  @Test
  void aStrayByteInUtf8_costsOnlyItself() {
    byte[] bytes = "Dégâ ? ü".getBytes(UTF_8);
    bytes[7] = (byte) 0xE9;
    assertThat(TextDecoder.decode(bytes)).isEqualTo("Dégâ \uFFFD ü");
  }
}
