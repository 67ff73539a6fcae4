package dev.inlay.contracts.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      http://a/b/c/d?q; g; http://a/b/c/g
      http://a/b/c/d?q; /g; http://a/g
      http://a/b/c/d?q; //g; http://g/
      http://a/b/c/d?q; ?y; http://a/b/c/d?y
      http://a/b/c/d?q; ''; http://a/b/c/d?q
      http://a/b/c/d?q; ./; http://a/b/c/
      http://a/b/c/d?q; ../../../g; http://a/g
      http://a/b/c/d?q; g#s; http://a/b/c/g#s
      http://a; g; http://a/g
      http://a/; é x%2F; http://a/%C3%A9%20x%2F
      http://a/; inlay:site:polls; inlay:site:polls
      """)
  void resolvesAsRfc3986Says(URI base, String reference, String expected) {
    assertThat(Addresses.resolve(base, reference)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "HTTP://A:80/x, true",
    "https://a/, false",
    "http://a:81/, false",
    "http://b/, false"
  })
  void anOriginIsSchemeHostAndPort(URI other, boolean same) {
    assertThat(Addresses.sameOrigin(URI.create("http://a/"), other)).isEqualTo(same);
  }

  @Test
  void aRequestTargetKeepsEscapesAndDropsTheFragment() {
    assertThat(Addresses.requestTarget(URI.create("http://a/b%2F?c=%26#d")))
        .isEqualTo("/b%2F?c=%26");
  }
}
