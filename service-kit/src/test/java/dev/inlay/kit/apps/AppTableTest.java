package dev.inlay.kit.apps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.wire.AppSnapshot;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AppTableTest {
  private static final AppTable TABLE =
      AppTable.of(
          new AppSnapshot(
              1,
              List.of(
                  place("main", "*", "/"),
                  place("wide", "*.example.org", "/"),
                  place("deep", "*.eu.example.org", "/"),
                  place("exact", "www.eu.example.org", "/"),
                  place("admin", "*.example.org", "/admin"),
                  place("users", "*.example.org", "/admin/users"),
                  place("shop", "shop.example.org", "/basket"),
                  place("six", "[::1]", "/"))));

  private static AppSnapshot.Place place(String app, String host, String base) {
    return new AppSnapshot.Place(
        app, List.of(host), base, List.of("en"), 1, 1, Map.of(), null, null, null, null, null);
  }

  @ParameterizedTest
  @CsvSource({
    "WWW.EU.Example.org:8443, /x, exact, /x",
    "www.eu.example.org., /admin, exact, /admin",
    "a.b.eu.example.org, /admin, deep, /admin",
    "a.example.org, /admin, admin, /",
    "a.example.org, /admin/users/3, users, /3",
    "a.example.org, /administrator, wide, /administrator",
    "shop.example.org, /basket/, shop, /",
    "shop.example.org, /else, wide, /else",
    "example.org, /, main, /",
    "badexample.org, /, main, /",
    "[::1]:80, /, six, /",
    "'', /, main, /"
  })
  void host_beatsBasePath_andLongerBeatsShorter(String host, String path, String app, String rest) {
    AppTable.Match match = TABLE.match(host, path);
    assertThat(match.place().app()).isEqualTo(app);
    assertThat(match.path()).isEqualTo(rest);
  }
}
