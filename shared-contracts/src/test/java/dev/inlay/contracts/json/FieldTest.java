package dev.inlay.contracts.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import org.junit.jupiter.api.Test;

class FieldTest {
  @Test
  void collectsTheFirstFaultOfEachField() {
    Field root =
        Field.root(Documents.parse("{a: {b: [x, 2]}, n: 9, odd: 1, x-note: 1}")).allowing("a", "n");
    root.get("a").get("b").items().forEach(Field::text);
    root.get("n").integer(1, 5, 1);
    root.get("n").flag(false);
    root.get("gone").text();

    assertThat(catchThrowableOfType(ProblemException.class, root::check).problem().errors())
        .containsExactly(
            new Fault("odd", "1", "no such key; the keys here are a, n"),
            new Fault("a.b[1]", "2", "text"),
            new Fault("n", "9", "a whole number from 1 to 5"),
            new Fault("gone", null, "text"));
  }

  @Test
  void nullCountsAsAbsent() {
    Field field = Field.root(Documents.parse("a:")).get("a");
    assertThat(field.text("fallback")).isEqualTo("fallback");
    assertThat(field.integer(0, 9, 4)).isEqualTo(4);
    assertThat(field.items()).isEmpty();
    field.check();
  }

  @Test
  void theNumberOfFaultsIsBounded() {
    Field root = Field.root(Documents.parse("a: [" + "1,".repeat(500) + "]"));
    root.get("a").items().forEach(Field::text);
    assertThat(catchThrowableOfType(ProblemException.class, root::check).problem().errors())
        .hasSize(200);
  }

  @Test
  void theTopMustBeAnObject() {
    assertThatThrownBy(() -> Field.root(Documents.parse("[]")))
        .hasMessage("document is '[]', expected an object");
  }
}
