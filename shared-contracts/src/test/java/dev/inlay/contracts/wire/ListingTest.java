package dev.inlay.contracts.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.json.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListingTest {
  @Test
  void theLastPageHasANullCursor() {
    assertThat(Json.write(new Listing<>(List.of(), null)))
        .isEqualTo("{\"items\":[],\"next\":null}");
  }
}
