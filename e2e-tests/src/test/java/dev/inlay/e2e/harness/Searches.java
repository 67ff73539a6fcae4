package dev.inlay.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Searches through the API. */
public final class Searches {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private Searches() {}

  public static JsonNode ask(RequestSpecification visitor, String query) {
    Response answer = visitor.get("/api/v1/search?" + query);
    assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
    return Stack.json(answer.asString());
  }

  public static List<String> titles(RequestSpecification visitor, String query) {
    return ask(visitor, query).findValuesAsText("title");
  }

  /** Waits until a visitor finds just these. */
  public static void awaitTitles(
      Supplier<RequestSpecification> visitor, String query, String... titles) {
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () -> assertThat(titles(visitor.get(), query)).containsExactlyInAnyOrder(titles));
  }
}
