package dev.inlay.contracts.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemTest {
  @Test
  void isWrittenAsRfc9457AndReadBack() {
    Problem problem = Problem.of(404, "Gone.").withRequestId("r1");
    assertThat(Documents.parse(Json.write(problem)))
        .isEqualTo(
            Documents.parse(
                "{type: 'about:blank', status: 404, title: Not Found, detail: Gone., requestId: r1}"));
    assertThat(Json.read(Json.write(problem), Problem.class)).isEqualTo(problem);
  }

  @Test
  void itsDetailSpellsOutEachFault() {
    Problem problem =
        Problem.of(422, List.of(new Fault("a", "1", "text"), new Fault("b", null, "a list")));
    assertThat(problem.detail())
        .isEqualTo("a is '1', expected text; b is missing, expected a list");
  }

  @Test
  void aLongValueIsShortened() {
    assertThat(new Fault("a", "x".repeat(500), "less").value()).isEqualTo("x".repeat(200) + "…");
  }
}
