package dev.inlay.launcher.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RunTest {
  @Test
  void theCommandLinesToken_isNoSetting() {
    assertThat(Run.settingsIn(Map.of("INLAY_TOKEN", "secret", "INLAY_CACHING_ENABLED", "false")))
        .containsOnlyKeys("INLAY_CACHING_ENABLED");
  }
}
