package dev.inlay.kit.service;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsCheckTest {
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
