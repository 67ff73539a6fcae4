package dev.inlay.contracts.event;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ChangeTest {
  @Test
  void isACloudEvent() {
    Change change = Change.of(Change.ADDONS, "addon.installed", "polls", 7, null);
    ObjectNode event = Json.tree(change);

    assertThat(event.get("specversion").asText()).isEqualTo("1.0");
    assertThat(event.get("type").asText()).isEqualTo("dev.inlay.addon.installed");
    assertThat(event.at("/data/revision").asLong()).isEqualTo(7);
    assertThat(Instant.parse(change.time())).isBeforeOrEqualTo(Instant.now());
  }

  @Test
  void aFieldFromALaterReleaseIsSkipped() {
    Change change = Change.of(Change.SITE, "page.saved", "main/site/about", 1, null);
    assertThat(Json.read(Json.tree(change).put("added", 1).toString(), Change.class))
        .isEqualTo(change);
  }
}
