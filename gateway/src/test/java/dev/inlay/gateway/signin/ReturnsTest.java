package dev.inlay.gateway.signin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "//a.test",
        "/\\a.test",
        "/\t/a.test",
        "https://a.test",
        "a.test",
        "",
        "/x\r\nSet-Cookie: a",
        "/shop/_inlay/sign-in"
      })
  void whatCouldLeaveTheSite_leadsToTheFrontPage(String path) {
    assertThat(Returns.orFront(path, "/shop")).isEqualTo("/shop/");
  }

  @Test
  void aPathOnThisSite_isKept() {
    assertThat(Returns.orFront("/shop/a%20b?u=//x&v=1", "/shop"))
        .isEqualTo("/shop/a%20b?u=//x&v=1");
  }
}
