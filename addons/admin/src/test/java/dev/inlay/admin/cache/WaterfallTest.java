package dev.inlay.admin.cache;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.Visits;
import dev.inlay.contracts.json.Documents;
import org.junit.jupiter.api.Test;

class WaterfallTest {
  @Test
  void blocksStartWithTheScreen_andANestedOneAfterItsParent() {
    JsonNode page =
        Documents.parse("{screen: {ms: 4}, blocks: [{ms: 10, blocks: [{ms: 5}]}, {ms: 2}]}");

    assertThat(Waterfall.bars(page))
        .extracting(Waterfall.Bar::start)
        .containsExactly(0.0, 0.0, 10.0, 0.0);
    assertThat(Waterfall.of(page).toHtml(Visits.KEYS))
        .contains("margin-inline-start:66.7%;width:33.3%");
  }
}
