package dev.inlay.content.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.content.Schemas;
import org.junit.jupiter.api.Test;

class SpellingsTest {
  private static String plain(String type, String cell, char delimiter) {
    return Spellings.plain(Schemas.column(type), cell, delimiter);
  }

  @Test
  void whatHasOneMeaningIsRead() {
    assertThat(plain("double", "1234,5", ';')).isEqualTo("1234.5");
    assertThat(plain("double", "1.234", ',')).isEqualTo("1.234");
    assertThat(plain("double", "0.125", ';')).isEqualTo("0.125");
    assertThat(plain("date", "2026/03/14", ',')).isEqualTo("2026-03-14");
    assertThat(plain("time", "2026-03-14 09:30:00 +0100", ','))
        .isEqualTo("2026-03-14 09:30:00+01:00");
    assertThat(plain("time", "1773480600", ',')).isEqualTo("1773480600");
    assertThat(plain("short_text", " 25.000", ';')).isEqualTo(" 25.000");
  }

  @Test
  void whatHasTwoIsRefused() {
    assertThatThrownBy(() -> plain("integer", "25.000", ',')).hasMessageContaining("thousands");
    assertThatThrownBy(() -> plain("double", "1.234", ';')).hasMessageContaining("thousands");
    assertThatThrownBy(() -> plain("time", "46095", ',')).hasMessageContaining("day number");
  }
}
