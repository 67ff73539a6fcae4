package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.SecondPair;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rate limits, the security log and the content security policy. */
class AbuseIT {
  @Test
  void aClient_isLimitedInEachApp_andOthersAreNot() {
    SecondPair second = SecondPair.get();
    Site limited =
        Site.create(
            "limited",
            Map.of("languages", List.of("nl"), "security", Map.of("requestsPerMinute", 5)));
    String page = second.awaitPage(limited, limited.page("page", "text"));
    // The second gateway takes this test for a proxy, so these addresses are only ever header
    // values.
    BiFunction<Site, String, Response> from =
        (site, client) ->
            second
                .via(site.guest())
                .header("X-Forwarded-For", client)
                .get(site.equals(limited) ? page : "/");

    assertThat(IntStream.range(0, 5).map(i -> from.apply(limited, "2001:db8::" + i).statusCode()))
        .containsOnly(200);
    Response refused = from.apply(limited, "2001:db8::99");

    assertThat(refused.statusCode()).isEqualTo(429);
    assertThat(refused.asString()).contains("<h1>Te veel verzoeken</h1>", "Probeer het over ");
    assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 13);
    from.apply(limited, "192.0.2.7").then().statusCode(200);
    from.apply(new Site("main"), "2001:db8::99").then().statusCode(200);
    assertThat(
            IntStream.range(0, 10)
                .map(
                    i ->
                        limited
                            .guest()
                            .header("X-Forwarded-For", "192.0.2.8")
                            .get(page)
                            .statusCode()))
        .as("loopback")
        .containsOnly(200);
    assertLogged(refused, "rate");
  }

  @Test
  void refusals_areInTheSecurityLog_forAdministratorsAlone() {
    Site site = Site.create("logged");
    assertLogged(
        site.guest().header("Authorization", "Bearer forged-secret").get("/?password=secret"),
        "token");
    assertLogged(site.guest().post("/site/polls/vote/1"), "csrf");
    assertLogged(site.guest().get("/media/..%2fapp.yaml"), "path");
    assertLogged(site.as("member").get("/cms"), "denied");
    assertLogged(
        Stack.api("editor").get("/security-log").then().statusCode(403).extract().response(),
        "denied");

    Response newest = Stack.api().get("/security-log?limit=3");
    Response older =
        Stack.api().get("/security-log?limit=2&cursor=" + newest.jsonPath().getString("next"));
    assertThat(older.jsonPath().getList("items.kind")).containsExactly("csrf", "token");
    assertThat(older.asString()).doesNotContain("secret");
  }

  private static void assertLogged(Response refused, String kind) {
    String query =
        "items.findAll { it.requestId == '" + refused.header("X-Request-Id") + "' }.kind";
    await()
        .untilAsserted(
            () ->
                assertThat(Stack.api().get("/security-log").jsonPath().getList(query))
                    .containsExactly(kind));
  }

  @Test
  void theContentSecurityPolicy_allowsNoInlineScript_unlessTheAppSetsItsOwn() {
    assertThat(Stack.guest().get("/").header("Content-Security-Policy"))
        .startsWith("default-src 'self';")
        .doesNotContain("script-src");
    Site own =
        Site.create(
            "own-policy",
            Map.of("security", Map.of("contentSecurityPolicy", "default-src https:")));
    own.guest().get("/").then().header("Content-Security-Policy", "default-src https:");
  }
}
