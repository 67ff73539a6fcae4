package dev.inlay.pages.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheRuleTest {
  @ParameterizedTest
  @CsvSource({
    "/a/*, /a, true",
    "/a/*, /a/b/c, true",
    "/a/*, /ab, false",
    "/a, /a/, true",
    "/a, /a/b, false",
    "*, /, true",
    "/*/edit/*, /x/y/edit/3, true",
    "/a*a, /a, false"
  })
  void aStar_standsForAnything(String pattern, String path, boolean matches) {
    assertThat(new CacheRule(pattern, 1, 0, List.of()).matches(path)).isEqualTo(matches);
  }
}
