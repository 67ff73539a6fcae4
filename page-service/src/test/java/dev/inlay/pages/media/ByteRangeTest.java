package dev.inlay.pages.media;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ByteRangeTest {
  @ParameterizedTest
  @CsvSource({
    "bytes=0-3, bytes 0-3/10",
    "bytes=7-, bytes 7-9/10",
    "bytes=-3, bytes 7-9/10",
    "bytes=-30, bytes 0-9/10",
    "bytes=5-99, bytes 5-9/10",
    "bytes=10-, bytes */10",
    "bytes=-0, bytes */10"
  })
  void range_isCutToTheFile(String header, String contentRange) {
    assertThat(ByteRange.parse(header, 10).contentRange(10)).isEqualTo(contentRange);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bytes=-",
        "bytes=5-2",
        "bytes=0-1,3-4",
        "lines=1-2",
        "bytes=99999999999999999999-"
      })
  void oddRange_meansTheWholeFile(String header) {
    assertThat(ByteRange.parse(header, 10)).isNull();
  }
}
