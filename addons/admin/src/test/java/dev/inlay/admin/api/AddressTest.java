package dev.inlay.admin.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.problem.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
  @Test
  void aName_staysInItsSegment() {
    assertThat(
            Address.at("apps", "a?b#c").nested("help/é").with("q", "x&y").with("none", "").target())
        .isEqualTo("/api/v1/apps/a%3Fb%23c/help/%C3%A9?q=x%26y");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "..", "a/../b", "a//b", "/a"})
  void aNameThatWouldLeadElsewhere_isRefused(String name) {
    assertThatThrownBy(() -> Address.at("apps").nested(name)).isInstanceOf(ProblemException.class);
  }
}
