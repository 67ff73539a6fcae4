package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Installing, upgrading and removing addons. */
class RegistryIT {
  @Test
  void anAddon_isInstalledUpgradedAndRemoved_andEachStepIsSeenAtOnce() {
    Site site = Site.create("registry");
    String page = site.page("page", Site.block("versioned", ""));
    try (TestAddon addon = new TestAddon("versioned").html("/one", "one").html("/two", "two")) {
      addon
          .offer("1.0.0", "blocks: { versioned: { path: one, timeoutMs: 10000 } }")
          .then()
          .statusCode(201);
      assertThat(site.body(page)).isEqualTo("one");
      addon
          .offer("1.0.0", "blocks: { versioned: { path: one, timeoutMs: 10000 } }")
          .then()
          .statusCode(200);
      addon
          .offer("1.1.0", "blocks: { versioned: { path: two, timeoutMs: 10000 } }")
          .then()
          .statusCode(200);
      assertThat(site.body(page)).isEqualTo("two");
      assertThat(Stack.api().get("/addons/versioned").jsonPath().getString("version"))
          .isEqualTo("1.1.0");
      assertThat(Stack.api().get("/addons").jsonPath().getList("items.name"))
          .contains("polls", "versioned");

      Stack.api().delete("/addons/versioned").then().statusCode(204);
      assertThat(site.body(page)).isEqualTo("fallback");
      Stack.api().get("/addons/versioned").then().statusCode(404);
    }
  }

  @Test
  void aBadManifest_listsEveryFaultWithItsPath() {
    try (TestAddon addon = new TestAddon("faulty")) {
      Response response =
          addon.offer(
              "one",
              "blocks: { a: { timeoutMs: -1 } }\nmodules: { m: { screens: { s: { path: /s } } } }");
      assertThat(response.statusCode()).isEqualTo(422);
      assertThat(response.jsonPath().getList("errors.field"))
          .containsExactlyInAnyOrder(
              "version", "blocks.a.path", "blocks.a.timeoutMs", "modules.m.screens.s.access");
    }
    assertThat(Stack.guest().get("/api/v1/schemas/manifest.json").jsonPath().getList("required"))
        .contains("protocol", "name", "version");
  }

  @Test
  void conflictsAndBrokenDependencies_areRefused() {
    try (TestAddon base = new TestAddon("base");
        TestAddon user = new TestAddon("user")) {
      user.offer("1.0.0", "requires: { base: ^1.0.0 }").then().statusCode(409);
      base.install("");
      user.offer("1.0.0", "blocks: { main_poll: { path: /x } }").then().statusCode(409);
      user.install("requires: { base: ^1.0.0 }");
      base.offer("2.0.0", "").then().statusCode(409);
      Stack.api().delete("/addons/base").then().statusCode(409);
    }
  }

  @Test
  void aManifestsRedirect_isNotFollowed() {
    try (TestAddon addon = new TestAddon("moved")) {
      addon.on(
          "/old",
          call ->
              call.response().setStatusCode(302).putHeader("Location", addon.url("/new")).end());
      Stack.api().body(Map.of("url", addon.url("/old"))).post("/addons").then().statusCode(422);
      assertThat(addon.calls("/new")).isEmpty();
    }
  }

  @Test
  @Tag("long")
  void aChangeMadeWhileKafkaIsDown_isServedAtOnce_andPublishedWhenItIsBack() {
    String name = "offline-" + System.currentTimeMillis();
    Site site = Site.create("offline");
    Stack.kill("kafka");
    try (TestAddon addon = new TestAddon(name)) {
      addon.install("blocks: { offline: { path: /b, timeoutMs: 10000 } }").html("/b", "served");
      assertThat(site.body(site.page("page", Site.block("offline", "")))).isEqualTo("served");
    } finally {
      Stack.inlay("restart", "kafka");
    }

    Map<String, Object> settings =
        Map.of(
            "bootstrap.servers",
            "127.0.0.1:" + Stack.process("kafka").path("port").asInt(),
            "auto.offset.reset",
            "earliest");
    try (KafkaConsumer<String, String> consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
      consumer.assign(List.of(new TopicPartition("inlay.changes", 0)));
      List<JsonNode> events = new ArrayList<>();
      await()
          .atMost(Duration.ofSeconds(60))
          .untilAsserted(
              () -> {
                consumer
                    .poll(Duration.ofMillis(200))
                    .forEach(event -> events.add(Stack.json(event.value())));
                assertThat(
                        events.stream()
                            .filter(event -> event.path("subject").asText().equals(name))
                            .map(event -> event.path("type").asText())
                            .distinct())
                    .containsExactly("dev.inlay.addon.installed", "dev.inlay.addon.removed");
              });
      assertThat(events).allMatch(event -> event.path("specversion").asText().equals("1.0"));
    }
  }
}
