package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.SecondPair;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What is left when processes die. It runs last, since it disturbs the stack that all share. */
@Order(Integer.MAX_VALUE)
class OutagesIT {
  private static final Duration RECOVERY = Duration.ofSeconds(30);

  @BeforeAll
  static void stopTheSecondPair() {
    SecondPair.stop();
  }

  @Test
  void withPollsKilled_theFrontPageShowsTheFallback_andRecoversByItself() {
    Site site = Site.create("outage");
    Stack.kill("polls");
    try {
      assertThat(Site.bodyOf(Stack.guest().get("/"))).contains("Polls are resting.");
      site.guest().get("/site/polls").then().statusCode(502);
    } finally {
      Stack.inlay("restart", "polls");
    }
    await()
        .atMost(RECOVERY)
        .until(() -> Site.bodyOf(Stack.guest().get("/")).contains("polls-block"));
  }

  @Test
  void withThePageServiceFrozen_aPlanOutlivesANewPage_butNotItsOwnEdit() throws Exception {
    Site site = Site.create("spare");
    String kept = site.page("kept", "as it was");
    String edited = site.page("edited", "withdrawn");
    for (String page : List.of(kept, edited)) {
      await().until(() -> site.guest().get(page).header("Cache-Status").contains("hit"));
    }
    site.page("edited", "corrected");
    site.page("added", "new");

    String pid = Stack.process("page-service").path("pid").asText();
    signal("STOP", pid);
    try {
      assertThat(site.body(kept)).isEqualTo("as it was");
      assertThat(site.guest().get(edited).then().statusCode(504).extract().asString())
          .doesNotContain("withdrawn");
    } finally {
      signal("CONT", pid);
    }
    assertThat(site.body(edited)).isEqualTo("corrected");
  }

  /** Without the registry a new page service listens, but answers every page with a 503. */
  @Test
  @Tag("long")
  void aPageServiceThatIsStillStarting_costsNeitherAStalePlanNorASpareOne() throws Exception {
    Site lasting = Site.create("stale-plan");
    Site growing = Site.create("spare-plan");
    try (TestAddon addon = new TestAddon("brief")) {
      addon
          .install("blocks: { brief: { path: /b, cache: { ttl: 2, stale: 3600 } } }")
          .html("/b", "stale");
      String stale = lasting.page("page", Site.block("brief", ""));
      String spare = growing.page("page", "spare");
      await().until(() -> lasting.guest().get(stale).header("Cache-Status").contains("hit"));
      await().until(() -> growing.guest().get(spare).header("Cache-Status").contains("hit"));
      growing.page("added", "new");

      int port = Stack.process("page-service").path("port").asInt();
      String registry = Stack.process("addon-registry-service").path("pid").asText();
      Stack.kill("page-service");
      signal("STOP", registry);
      CompletableFuture<String> restarted =
          CompletableFuture.supplyAsync(() -> Stack.inlay("restart", "page-service"));
      try {
        await()
            .atMost(RECOVERY.multipliedBy(2))
            .ignoreExceptions()
            .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
        await()
            .during(Duration.ofSeconds(4))
            .atMost(Duration.ofSeconds(20))
            .until(
                () -> lasting.body(stale).equals("stale") && growing.body(spare).equals("spare"));
      } finally {
        signal("CONT", registry);
        restarted.join();
      }
    }
  }

  private static void signal(String name, String pid) throws IOException, InterruptedException {
    new ProcessBuilder("/bin/sh", "-c", "kill -s " + name + " " + pid).start().waitFor();
  }

  @Test
  @Tag("long")
  void pages_needNeitherTheDatabaseNorTheRegistry_andAnAcknowledgedWriteSurvivesTheirDeath() {
    Site site = Site.create("durable");
    try (TestAddon addon = new TestAddon("durable")) {
      addon.install("blocks: { durable: { path: /b, timeoutMs: 10000 } }").html("/b", "live");
      String page = site.page("page", "kept " + Site.block("durable", ""));
      // The plan is in the gateway once every replica has seen the page.
      await().until(() -> site.guest().get(page).header("Cache-Status").contains("hit"));
      Stack.kill("postgres");
      Stack.kill("addon-registry-service");
      try {
        assertThat(site.body(page)).isEqualTo("kept live");
        Stack.api().get("/addons").then().statusCode(503).contentType("application/problem+json");
        Stack.api().get("/apps/durable").then().statusCode(503);
        Stack.kill("page-service");
        assertThat(site.body(page)).isEqualTo("kept fallback");
        assertThat(site.guest().get("/site/never-seen").then().statusCode(503).extract().asString())
            .contains("request")
            .doesNotContain("Exception");
      } finally {
        Stream.of("postgres", "addon-registry-service", "page-service")
            .forEach(name -> Stack.inlay("restart", name));
      }
      assertThat(site.body(page)).isEqualTo("kept live");
    }
  }

  @Test
  @Tag("long")
  void everything_survivesDownAndUp() {
    Site site = Site.create("lasting");
    String page = site.page("page", "still here");
    Stack.as("member").formParam("option", "1").post("/site/polls/vote/1").then().statusCode(303);
    String results = votes();
    Person member = Person.signedIn(site, "member");
    String keys = Stack.guest().get("/.well-known/inlay/jwks.json").asString();
    List<Long> pids = Stack.status().findValues("pid").stream().map(JsonNode::asLong).toList();
    assertThat(Stack.run("up", "--detach").exit()).as("a second up").isNotZero();

    Stack.inlay("down");
    assertThat(pids)
        .noneMatch(
            pid -> ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent());
    Stack.inlay("up", "--detach", "--port", String.valueOf(Stack.url().getPort()));

    assertThat(Stack.status().findValues("ready")).allMatch(JsonNode::asBoolean);
    assertThat(site.body(page)).isEqualTo("still here");
    assertThat(votes()).isEqualTo(results);
    assertThat(member.body("/site/polls")).contains("Demo Member");
    assertThat(Stack.guest().get("/.well-known/inlay/jwks.json").asString()).isEqualTo(keys);
  }

  private static String votes() {
    return Pattern.compile("([1-9]\\d*) vote")
        .matcher(Stack.as("member").get("/site/polls/view/1").asString())
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
