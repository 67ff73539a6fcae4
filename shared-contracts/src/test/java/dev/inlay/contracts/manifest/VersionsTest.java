package dev.inlay.contracts.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      ^1.2.0; 1.9.0; 2.0.0
      ^0.2.0; 0.2.9; 0.3.0
      ^1; 1.9.0; 2.0.0
      ^1.x; 1.9.0; 2.0.0
      ^1.0.0; 1.0.0+build; 1.1.0-beta
      ~1.2.3; 1.2.9; 1.3.0
      ~ 1.2; 1.2.9; 1.3.0
      1.2.3; 1.2.3; 1.2.4
      =1.2.3; 1.2.3; 1.2.4
      1.x; 1.10.0; 2.0.0
      1.2; 1.2.7; 1.3.0
      >=1.2 <3; 2.9.9; 3.0.0
      >= 1.2.0  < 3.0.0; 1.2.0; 1.1.9
      >1; 2.0.0; 1.9.0
      1.0.0 - 2.0.0; 2.0.0; 2.0.1
      ^1.0.0 || ^3.0.0; 3.1.0; 2.0.0
      ^1.0.0||^3.0.0; 1.1.0; 2.0.0
      >=2.0.0-beta.2; 2.0.0-beta.10; 2.0.0-beta.1
      *; 0.0.1; 1.0.0-beta
      """)
  void rangesMeanWhatTheyDoInNpm(String range, String inside, String outside) {
    assertThat(range).matches(Versions.RANGE);
    assertThat(Versions.satisfies(inside, range)).isTrue();
    assertThat(Versions.satisfies(outside, range)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "latest",
        "^",
        "1.0.0 ||",
        ">=1, <2",
        "=>1.0.0",
        "[1.0,2.0)",
        "1.x.3",
        "^0",
        "^0.0.x",
        "^1.2 <1.5"
      })
  void refusesWhatTheLibraryWouldMisread(String range) {
    assertThat(range).doesNotMatch(Versions.RANGE);
  }
}
