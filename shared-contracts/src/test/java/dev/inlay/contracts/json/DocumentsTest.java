package dev.inlay.contracts.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.problem.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  @Test
  void yamlHasTheTypesOfVersion12() {
    assertThat(Documents.parse("{a: no, b: 2026-01-01, c: 010, d: true, e: 3, f: ~}"))
        .isEqualTo(
            Documents.parseJson(
                """
            {"a": "no", "b": "2026-01-01", "c": "010", "d": true, "e": 3, "f": null}
            """));
  }

  @Test
  void anchorsAndMergesWork() {
    assertThat(Documents.parse("a: &x {n: 1}\nb: {<<: *x, m: 2}").get("b"))
        .isEqualTo(Documents.parse("{n: 1, m: 2}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: 1\na: 2",
        "{\"a\": 1,\n\"a\": 2}",
        "a: 1\n\tb: 2",
        "a: 1\nb: !!java.io.File x"
      })
  void aSyntaxErrorGivesItsLine(String text) {
    assertThatThrownBy(() -> Documents.parse(text))
        .isInstanceOf(ProblemException.class)
        .hasMessageStartingWith("line 2 ");
  }

  @Test
  void aliasesCannotExpandWithoutBound() {
    String repeated = "a: &x " + "y".repeat(10_000) + "\nb: [" + "*x,".repeat(1_000) + "]";
    assertThatThrownBy(() -> Documents.parse(repeated)).hasMessageContaining("expand too far");
    assertThatThrownBy(() -> Documents.parse("a: &x [*x]")).hasMessageContaining("expand too far");
  }

  @Test
  void aKeyMustBeAScalar() {
    assertThatThrownBy(() -> Documents.parse("a: {{b}}")).hasMessageContaining("in quotes");
  }
}
