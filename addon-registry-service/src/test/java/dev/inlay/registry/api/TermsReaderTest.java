package dev.inlay.registry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.registry.catalog.Rollout.Terms;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TermsReaderTest {
  @Test
  void whatIsLeftOutStays() {
    Terms present = new Terms(10, List.of("editors"), 0.2, 5);
    assertThat(
            TermsReader.read(Field.root(Documents.parse("{percent: 50, maxErrorRate: null}")))
                .apply(present))
        .isEqualTo(new Terms(50, List.of("editors"), 0.2, 5));
  }

  @Test
  void aQuerySaysTheSameAsJson() {
    Field query =
        TermsReader.fromQuery(
            List.of(
                Map.entry("group", "7"),
                Map.entry("group", "b"),
                Map.entry("maxErrorRate", "0.5"),
                Map.entry("percent", "3")));
    assertThat(TermsReader.read(query).apply(Terms.DEFAULT))
        .isEqualTo(new Terms(3, List.of("7", "b"), 0.5, 20));
  }

  @Test
  void everyFaultIsNamed() {
    assertThatThrownBy(
            () ->
                TermsReader.read(
                    Field.root(
                        Documents.parse(
                            "{percent: 101, maxErrorRate: 5, groups: [''], precent: 1}"))))
        .hasMessageContainingAll("percent is", "0.05 for 5%", "groups[0]", "precent");
  }
}
