package dev.inlay.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import dev.inlay.e2e.harness.Inbox;
import dev.inlay.e2e.harness.Inbox.Received;
import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.specification.RequestSpecification;
import io.vertx.core.http.HttpServerRequest;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;

/** Events, from the API and from Kafka to webhooks and to Kafka. */
class EventsIT {
  private static final Duration SOON = Duration.ofSeconds(60);
  private static final String TRACE_ID = "0af7651916cd43dd8448eb211c80319c";
  private static final String TRACE = "00-" + TRACE_ID + "-b7ad6b7169203331-01";

  @Test
  void aWebhook_isSignedForItsBody_andCarriesTheTrace() throws Exception {
    try (Inbox inbox = new Inbox("ev-signed", "types: [signed.*]")) {
      publish("other.kind", "a", 0);
      Stack.api()
          .header("traceparent", TRACE)
          .body(event("signed.one", "a", "café <b>"))
          .post("/events")
          .then()
          .statusCode(202);

      Received call = inbox.awaitAccepted("a", 1).get(0);
      assertThat(call.event().path("data").asText()).isEqualTo("café <b>");
      assertThat(call.headers().get("Content-Type")).startsWith("application/cloudevents+json");
      assertThat(call.headers().get("traceparent")).contains(TRACE_ID);
      SignedJWT token = SignedJWT.parse(call.token());
      JWKSet keys = JWKSet.parse(Stack.guest().get("/.well-known/inlay/jwks.json").asString());
      assertThat(
              token.verify(
                  new RSASSAVerifier(keys.getKeyByKeyId(token.getHeader().getKeyID()).toRSAKey())))
          .isTrue();
      assertThat(token.getJWTClaimsSet().getAudience()).containsExactly("ev-signed");
      assertThat(token.getJWTClaimsSet().getJSONObjectClaim("event"))
          .containsEntry(
              "sha256",
              HexFormat.of()
                  .formatHex(
                      MessageDigest.getInstance("SHA-256").digest(call.body().getBytes(UTF_8))));
    }
  }

  @Test
  void aSubjectKeepsItsOrderThroughRetries_andHoldsUpNoOther() {
    try (Inbox inbox = new Inbox("ev-order", "types: [order.*]")) {
      inbox.answer(event -> event.path("subject").asText().equals("slow") ? 500 : 204);
      List<Integer> numbers = IntStream.range(0, 15).boxed().toList();
      Stack.api()
          .body(
              numbers.stream()
                  .flatMap(
                      n -> Stream.of(event("order.x", "slow", n), event("order.x", "quick", n)))
                  .toList())
          .post("/events")
          .then()
          .statusCode(202);

      assertThat(numbersOf(inbox.awaitAccepted("quick", 15))).isEqualTo(numbers);
      await()
          .atMost(SOON)
          .until(() -> inbox.calls().stream().anyMatch(call -> call.status() == 500));
      assertThat(numbersOf(inbox.calls().stream().filter(call -> call.status() == 500).toList()))
          .containsOnly(0);
      inbox.answer(event -> 204);
      assertThat(numbersOf(inbox.awaitAccepted("slow", 15))).isEqualTo(numbers);
    }
  }

  @Test
  void aSubscriberThatHangs_delaysNoOther() {
    try (TestAddon hung = new TestAddon("ev-hung");
        Inbox inbox = new Inbox("ev-lively", "types: [both]")) {
      List<HttpServerRequest> held = hung.hold("/events");
      hung.install("subscriptions: { all: { path: /events, types: [both], timeoutMs: 60000 } }");
      Stack.api()
          .body(IntStream.range(0, 20).mapToObj(n -> event("both", "s" + n, n)).toList())
          .post("/events")
          .then()
          .statusCode(202);

      IntStream.range(0, 20).forEach(n -> inbox.awaitAccepted("s" + n, 1));
      await().atMost(SOON).until(() -> held.size() == 8);
      assertThat(items("/events/subscriptions?addon=ev-hung").get(0).path("waiting").asInt())
          .isEqualTo(20);
    }
  }

  @Test
  void anEventThatKeepsFailing_isADeadLetter_whichCanBeSentAgainOrDiscarded() {
    try (Inbox inbox = new Inbox("ev-dead", "types: [dead], attempts: 2")) {
      inbox.answer(event -> event.path("data").asInt() < 10 ? 503 : 204);
      IntStream.range(0, 4).forEach(n -> publish("dead", "s" + n, n));
      publish("dead", "s0", 10);

      assertThat(numbersOf(inbox.awaitAccepted("s0", 1)))
          .as("its subject goes on")
          .containsExactly(10);
      JsonNode letters =
          await()
              .atMost(SOON)
              .until(() -> items("/dead-letters?addon=ev-dead"), all -> all.size() == 4);
      assertThat(letters.get(0).path("attempts").asInt()).isEqualTo(2);
      assertThat(letters.get(0).path("failure").asText()).contains("503");
      String first = "/dead-letters/" + letters.get(0).path("id").asText();
      assertThat(Stack.api().get(first).<String>path("event.type")).isEqualTo("dead");
      String next = Stack.api().get("/dead-letters?addon=ev-dead&limit=3").path("next");
      assertThat(items("/dead-letters?addon=ev-dead&cursor=" + next))
          .containsExactly(letters.get(3));
      Stack.api("editor").get(first).then().statusCode(403);

      inbox.answer(event -> 204);
      Stack.api().delete(first).then().statusCode(204);
      Stack.api().post(first + "/retry").then().statusCode(404);
      Stack.api()
          .post("/dead-letters/" + letters.get(1).path("id").asText() + "/retry")
          .then()
          .statusCode(202);
      assertThat(Stack.api().post("/dead-letters/retry?addon=ev-dead").<Integer>path("count"))
          .isEqualTo(2);
      for (int i = 1; i < 4; i++) {
        String subject = letters.get(i).path("subject").asText();
        inbox.awaitAccepted(subject, subject.equals("s0") ? 2 : 1);
      }
      assertThat(items("/events/subscriptions?addon=ev-dead").get(0).path("dead").asInt()).isZero();
    }
  }

  @Test
  void anAddon_publishesAsItself_andSeesOnlyItsOwnQueues() {
    try (Inbox inbox = new Inbox("ev-own", "types: [own.*]")) {
      publish("own.first", "a", 1);
      String token = inbox.awaitAccepted("a", 1).get(0).token();

      asAddon(token).body(event("own.second", "b", 2)).post("/events").then().statusCode(202);
      assertThat(inbox.awaitAccepted("b", 1).get(0).event().path("source").asText())
          .isEqualTo("/addons/ev-own");
      asAddon(token)
          .body(event("dev.inlay.page.saved", "b", 2))
          .post("/events")
          .then()
          .statusCode(403);
      asAddon(token).get("/dead-letters?addon=polls").then().statusCode(403);
      assertThat(asAddon(token).get("/events/subscriptions").<List<String>>path("items.addon"))
          .containsExactly("ev-own");
      Stack.api("member").body(event("own.third", "c", 3)).post("/events").then().statusCode(403);
    }
  }

  @Test
  void thePlatformPublishesItsChangesAndSignIns() {
    Site site = Site.create("eventful");
    try (Inbox inbox = new Inbox("ev-platform", "types: [dev.inlay.*]")) {
      Stack.api()
          .header("traceparent", TRACE)
          .body(Map.of("title", "A", "format", "html", "body", "a"))
          .put("/apps/eventful/zones/site/pages/news")
          .then()
          .statusCode(201);
      Person.signedIn(site, "member");

      Received saved = inbox.awaitAccepted("eventful/site/news", 1).get(0);
      assertThat(saved.event().path("type").asText()).isEqualTo("dev.inlay.page.saved");
      assertThat(saved.headers().get("traceparent")).contains(TRACE_ID);
      assertThat(inbox.awaitAccepted("ev-platform", 1).get(0).body()).contains("dev.inlay.addon.");
      await()
          .atMost(SOON)
          .untilAsserted(
              () ->
                  assertThat(inbox.calls())
                      .anySatisfy(
                          call ->
                              assertThat(call.body())
                                  .contains(
                                      "dev.inlay.session.signed-in", "\"app\":\"eventful\"")));
    } finally {
      Stack.api().delete("/apps/eventful");
    }
  }

  @Test
  void kafkaClientsAndWebhooks_hearEachOther() {
    String subject = "k" + System.nanoTime();
    Map<String, Object> settings =
        Map.of("bootstrap.servers", "127.0.0.1:" + Stack.process("kafka").path("port").asInt());
    try (Inbox inbox = new Inbox("ev-kafka", "types: [kafka.*]");
        var producer =
            new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
        var consumer =
            new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
      String event =
          "{\"specversion\":\"1.0\",\"id\":\"1\",\"source\":\"/k\",\"type\":\"kafka.in\",\"subject\":\""
              + subject
              + "\"}";
      for (String value : List.of("not an event", event)) {
        assertThat(producer.send(new ProducerRecord<>("inlay.events", subject, value)))
            .succeedsWithin(SOON);
      }
      assertThat(inbox.awaitAccepted(subject, 1).get(0).body()).isEqualTo(event);

      List<TopicPartition> log = List.of(new TopicPartition("inlay.events", 0));
      consumer.assign(log);
      consumer.seek(log.get(0), consumer.endOffsets(log).get(log.get(0)));
      Stack.api()
          .header("traceparent", TRACE)
          .body(event("kafka.out", subject, 1))
          .post("/events")
          .then()
          .statusCode(202);
      await()
          .atMost(SOON)
          .untilAsserted(
              () ->
                  assertThat(consumer.poll(Duration.ofMillis(200)))
                      .anySatisfy(
                          sent -> {
                            assertThat(sent.key()).isEqualTo(subject);
                            assertThat(sent.value()).contains("kafka.out");
                            assertThat(sent.headers().lastHeader("traceparent").value())
                                .asString(UTF_8)
                                .contains(TRACE_ID);
                          }));
    }
  }

  private static RequestSpecification asAddon(String token) {
    return Stack.guest()
        .basePath("/api/v1")
        .contentType("application/json")
        .header("Authorization", "Bearer " + token);
  }

  private static Map<String, Object> event(String type, String subject, Object data) {
    return Map.of("type", type, "subject", subject, "data", data);
  }

  private static void publish(String type, String subject, Object data) {
    Stack.api().body(event(type, subject, data)).post("/events").then().statusCode(202);
  }

  private static JsonNode items(String path) {
    return Stack.json(Stack.api().get(path).then().statusCode(200).extract().asString())
        .path("items");
  }

  private static List<Integer> numbersOf(List<Received> calls) {
    return calls.stream().map(call -> call.event().path("data").asInt()).toList();
  }
}
