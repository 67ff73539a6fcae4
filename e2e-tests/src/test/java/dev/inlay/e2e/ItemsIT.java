package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The item cache for addons. */
class ItemsIT {
  private static String mine;
  private static String theirs;

  @BeforeAll
  static void beCalled() {
    mine = tokenOf("items-" + System.currentTimeMillis());
    theirs = tokenOf("items-other");
  }

  private static String tokenOf(String name) {
    Site site = Site.create("items");
    try (TestAddon addon =
        new TestAddon(name)
            .install("blocks: { items: { path: /b, timeoutMs: 10000 } }")
            .html("/b", "")) {
      site.body(site.page("page", Site.block("items", "")));
      return addon.lastCall("/b").getHeader("Authorization");
    }
  }

  private static RequestSpecification items(String authorization) {
    return Stack.guest()
        .basePath("/api/v1/items")
        .header("Authorization", authorization)
        .contentType("application/json");
  }

  @Test
  void anItem_isPutReadAndDeleted_byItsAddonAlone() {
    items(mine).body("{\"é\": 1}").put("/a%2Fb?ttl=60").then().statusCode(204);
    assertThat(
            items(mine).get("/a%2Fb").then().contentType("application/json").extract().asString())
        .isEqualTo("{\"é\": 1}");

    items(theirs).get("/a%2Fb").then().statusCode(404);
    items(theirs).delete("/a%2Fb").then().statusCode(204);
    items("Bearer " + Stack.token("admin")).get("/a%2Fb").then().statusCode(401);
    Stack.guest().header("Authorization", mine).get("/api/v1/apps").then().statusCode(401);
    items(mine).get("/a%2Fb").then().statusCode(200);

    items(mine).delete("/a%2Fb").then().statusCode(204);
    items(mine).get("/a%2Fb").then().statusCode(404);
  }

  @Test
  void anItem_goesWithItsLifetime_orItsTag_evenIfThePurgeCameWhileItWasComputed() {
    items(mine).body("1").put("/brief?ttl=1").then().statusCode(204);
    items(mine).header("Surrogate-Key", "item:1").body("1").put("/tagged?ttl=600");
    Response miss = items(mine).get("/slow");

    Stack.api().body(Map.of("tags", List.of("item:1"))).post("/cache/purge");
    items(mine)
        .header("Surrogate-Key", "item:1")
        .header("Cache-Since", miss.header("Cache-Since"))
        .body("1")
        .put("/slow?ttl=600")
        .then()
        .statusCode(204);

    items(mine).get("/tagged").then().statusCode(404);
    items(mine).get("/slow").then().statusCode(404);
    await().until(() -> items(mine).get("/brief").statusCode() == 404);
  }

  @Test
  void aFloodOfItems_staysWithinItsShelf_andLeavesWhatIsRead() {
    items(theirs).body("1").put("/quiet?ttl=600");
    items(mine).body("1").put("/hot?ttl=600");
    items(mine).get("/hot").then().statusCode(200);

    IntStream.range(0, 24)
        .forEach(
            i ->
                items(mine)
                    .body(new byte[1 << 20])
                    .put("/flood" + i + "?ttl=600")
                    .then()
                    .statusCode(204));

    items(mine).get("/flood0").then().statusCode(404);
    items(mine).get("/flood23").then().statusCode(200);
    items(mine).get("/hot").then().statusCode(200);
    items(theirs).get("/quiet").then().statusCode(200);
  }

  @Test
  void badInput_isNamed() {
    assertThat(items(mine).body("1").put("/a").then().statusCode(400).extract().asString())
        .contains("ttl");
    assertThat(
            items(mine)
                .body(new byte[(1 << 20) + 1])
                .put("/a?ttl=1")
                .then()
                .statusCode(413)
                .extract()
                .asString())
        .contains("inlay.cache.item-size");
  }
}
