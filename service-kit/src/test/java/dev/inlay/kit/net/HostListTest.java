package dev.inlay.kit.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostListTest {
  private final HostList hosts =
      new HostList(
          "the.setting", List.of("localhost", " *.Addons.test", "127.0.0.0/8", "::1", "192.0.2.7"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://LOCALHOST:1/",
        "https://a.b.addons.test/",
        "http://127.9.9.9/",
        "http://[::1]:1/",
        "http://192.0.2.7/"
      })
  void allowsWhatIsListed(URI address) {
    assertThat(hosts.allows(address)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://addons.test/",
        "http://otheraddons.test/",
        "http://localhost.example.test/",
        "http://127.0.0.1.example.test/",
        "http://192.0.2.8/",
        "http://[::2]/",
        "http://user@localhost/",
        "ftp://localhost/",
        "/relative"
      })
  void refusesTheRest(URI address) {
    assertThat(hosts.allows(address)).isFalse();
  }

  @Test
  void aNameIsNeverLookedUp() {
    assertThat(new HostList("the.setting", List.of("127.0.0.0/8")).contains("localhost")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "http://a", "a:80", "192.0.2.0/33", "192.0.2.0/x", ""})
  void aWrongEntryNamesTheSetting(String entry) {
    assertThatThrownBy(() -> new HostList("the.setting", List.of(entry)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("the.setting has '" + entry + "'");
  }
}
