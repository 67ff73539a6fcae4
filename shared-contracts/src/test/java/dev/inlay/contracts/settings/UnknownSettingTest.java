package dev.inlay.contracts.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnknownSettingTest {
  @ParameterizedTest
  @CsvSource({
    "INLAY_LIMIT_FRAGMENT, INLAY_LIMITS_FRAGMENT, true",
    "inlay.caching.page-tll, inlay.caching.page-ttl, true",
    "INLAY_GATEWAY_TRUSTED_PROXEIS, INLAY_GATEWAY_TRUSTED_PROXIES, true",
    "INLAY_GATEWAY_TRUSTED_PROXY, INLAY_GATEWAY_TRUSTED_PROXIES, false",
    "INLAY_CACHE_ENABLED, INLAY_CACHING_ENABLED, false",
    "INLAY_UID, INLAY_URL, false"
  })
  void anUnknownName_comesWithTheNearest(String name, String nearest, boolean misspelt) {
    assertThat(UnknownSetting.among(List.of(name)))
        .containsExactly(new UnknownSetting(name, nearest, misspelt));
  }

  @Test
  void aVariableAndItsSetting_areOneMistake() {
    assertThat(UnknownSetting.among(List.of("inlay.limit.blocks", "INLAY_LIMIT_BLOCKS")))
        .extracting(UnknownSetting::message)
        .containsExactly("INLAY_LIMIT_BLOCKS is not a setting. Did you mean INLAY_LIMITS_BLOCKS?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PATH",
        "quarkus.http.prot",
        "inlay.limits.form.body",
        "inlay.addons.allow[0]",
        "INLAY_ADDONS_ALLOW_1_",
        "inlay.site.origins.*",
        "INLAY_SITE_ORIGINS_MY_APP",
        "INLAY_CONTENT_CONNECTIONS_ARCHIVE_URL",
        "INLAY_SERVICE_HOST",
        "INLAY_PORT",
        "INLAY_PAGE_SERVICE_SERVICE_HOST",
        "inlay.page.service.service.port",
        "INLAY_GATEWAY_SERVICE_PORT_HTTP",
        "INLAY_CACHE_SERVICE_PORT",
        "INLAY_GATEWAY_PORT_8080_TCP",
        "INLAY_GATEWAY_PORT_8080_TCP_ADDR"
      })
  void settingsAndWhatKubernetesInjects_pass(String name) {
    assertThat(UnknownSetting.among(List.of(name))).isEmpty();
  }
}
