package dev.inlay.gateway.visitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CookiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id=1|1",
        "a=b; id=1; id=2|1",
        "a=b;id=1|1",
        "xid=2; id2=3; a=id=4; id=1|1",
        "a=id|",
        "id|"
      })
  void aCookie_isFoundByItsWholeName(String header, String value) {
    assertThat(Cookies.find(List.of("other=x", header), "id")).isEqualTo(value);
  }
}
