package dev.inlay.registry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FlagsTest {
  @Test
  void aFlagIsOffUnlessItIsTrue() {
    assertThat(read("dryRun", "true")).isTrue();
    assertThat(read("dryRun", "false")).isFalse();
    assertThat(read("other", "true")).isFalse();
  }

  @Test
  void aNearMissIsRefusedRatherThanTakenForOff() {
    assertThatThrownBy(() -> read("dryRun", "")).hasMessageContaining("true or false");
    assertThatThrownBy(() -> read("dryRun", "1")).hasMessageContaining("true or false");
    assertThatThrownBy(() -> read("dry-run", "true")).hasMessageContaining("the spelling dryRun");
  }

  private static boolean read(String key, String value) {
    return Flags.read(List.of(Map.entry(key, value)), "dryRun");
  }
}
