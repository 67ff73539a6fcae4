package dev.inlay.kit.service;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsCheckTest {
  private static void start(Map<String, String> variables) {
    new SettingsCheck()
        .check(
            new StartupEvent(),
            new SmallRyeConfigBuilder().withSources(new EnvConfigSource(variables, 300)).build());
  }

  @Test
  void aMisspeltVariable_stopsTheStart_withoutItsValue() {
    assertThatThrownBy(() -> start(Map.of("INLAY_SERVICE_SECRETS", "hush")))
        .hasMessage("INLAY_SERVICE_SECRETS is not a setting. Did you mean INLAY_SERVICE_SECRET?");
  }

  @Test
  void whatIsMeantForOthers_doesNotStopIt() {
    assertThatCode(
            () ->
                start(
                    Map.of(
                        "INLAY_CONTENT_MAX_FILE", "1M",
                        "INLAY_GATEWAY_SERVICE_HOST", "10.0.0.1",
                        "INLAY_GATEWAY_PORT", "tcp://10.0.0.1:8080",
                        "INLAY_FROM_A_LATER_RELEASE", "on")))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "inlay.limits.blocks, 0",
    "inlay.limits.fragment, -1M",
    "inlay.gateway.service-timeout, 0s",
    "inlay.caching.page-ttl, -5s"
  })
  void aNumberThatCannotWork_isNamed(String name, String value) {
    assertThatThrownBy(() -> SettingsCheck.check(name, value))
        .hasMessageContaining(name + " is " + value);
  }

  @ParameterizedTest
  @CsvSource({
    "inlay.caching.page-stale, 0s",
    "inlay.limits.blocks, 10",
    "inlay.service.secret, -1234abcdef"
  })
  void anyOtherValue_passes(String name, String value) {
    assertThatCode(() -> SettingsCheck.check(name, value)).doesNotThrowAnyException();
  }
}
