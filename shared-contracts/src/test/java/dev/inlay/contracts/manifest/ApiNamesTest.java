package dev.inlay.contracts.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.problem.ProblemException;
import org.junit.jupiter.api.Test;

class ApiNamesTest {
  private static final String THEMES = "protocol: 1\nname: themes\nversion: 1.0.0\n";

  @Test
  void anAddonNamedAsAPartOfTheApi_mayHaveNoApiOfItsOwn() {
    assertThat(Samples.read(THEMES).name()).isEqualTo("themes");
    assertThatThrownBy(() -> Samples.read(THEMES + "api: api/"))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining("for an addon with an api");
  }
}
