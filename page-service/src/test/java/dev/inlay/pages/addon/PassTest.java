package dev.inlay.pages.addon;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PassTest {
  private static List<Map.Entry<String, String>> entries(MultiMap headers) {
    return headers.entries().stream().map(each -> entry(each.getKey(), each.getValue())).toList();
  }

  @Test
  void aStreamedCallGetsThePassWholeAndThenItsOwnHeaders() {
    Pass pass =
        new Pass(HttpHeaders.headers().add("inlay-groups", "").add("inlay-page", "site: start"));

    assertThat(entries(pass.and(HttpHeaders.headers().add("range", "a").add("range", "b"))))
        .containsExactly(
            entry("inlay-groups", ""),
            entry("inlay-page", "site: start"),
            entry("range", "a"),
            entry("range", "b"));
  }

  @Test
  void aCallWithNoPassHasOnlyItsOwn() {
    assertThat(entries(Pass.NONE.and(HttpHeaders.headers().add("accept", "*/*"))))
        .containsExactly(entry("accept", "*/*"));
  }
}
