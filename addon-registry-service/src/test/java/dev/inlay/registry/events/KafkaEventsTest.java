package dev.inlay.registry.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.problem.ProblemException;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;

class KafkaEventsTest {
  @Test
  void aStructuredEvent_isPassedOnUnchanged() {
    String json =
        "{ \"specversion\": \"1.0\", \"id\": \"1\", \"source\": \"/s\", \"type\": \"t\", \"traceparent\": \"x\\ny\" }";
    Envelope event = KafkaEvents.read(new RecordHeaders(), json);

    assertThat(event.json()).isEqualTo(json);
    assertThat(event.traceparent()).as("what can't be a header").isNull();
  }

  @Test
  void aTraceInAHeader_joinsAnEventThatHasNone() {
    String trace = "00-" + "a".repeat(32) + "-" + "b".repeat(16) + "-01";
    Headers headers = new RecordHeaders().add("traceparent", trace.getBytes(UTF_8));
    String json = "{\"specversion\": \"1.0\", \"id\": \"1\", \"source\": \"/s\", \"type\": \"t\"}";

    assertThat(Envelope.parse(KafkaEvents.read(headers, json).json()).traceparent())
        .isEqualTo(trace);
  }

  @Test
  void aBinaryEvent_becomesAStructuredOne() {
    assertThat(KafkaEvents.read(binary("application/json"), "{\"a\": 1}").json())
        .contains("\"subject\":\"s\"", "\"data\":{\"a\":1}");
    assertThat(KafkaEvents.read(binary("text/plain"), "hi").json()).contains("\"data\":\"hi\"");
  }

  @Test
  void anythingElse_isRefusedWithItsCause() {
    assertThatThrownBy(() -> KafkaEvents.read(binary("image/png"), "x"))
        .hasMessageContaining("image/png");
    assertThatThrownBy(() -> KafkaEvents.read(new RecordHeaders(), "{}"))
        .hasMessageContaining("specversion is missing");
    assertThatThrownBy(() -> KafkaEvents.read(new RecordHeaders(), null))
        .isInstanceOf(ProblemException.class);
  }

  @Test
  void aPosition_skipsARepeat_butNotALogThatStartedAgain() {
    Intake.Position position = new Intake.Position(10, 5_000);

    assertThat(position.isBefore(at(10, 5_000))).isFalse();
    assertThat(position.isBefore(at(11, 4_000))).isTrue();
    assertThat(position.isBefore(at(0, 6_000))).isTrue();
  }

  private static ConsumerRecord<String, String> at(long offset, long time) {
    return new ConsumerRecord<>(
        "t",
        0,
        offset,
        time,
        org.apache.kafka.common.record.TimestampType.CREATE_TIME,
        0,
        0,
        "",
        "",
        new RecordHeaders(),
        Optional.empty());
  }

  private static Headers binary(String type) {
    Headers headers = new RecordHeaders();
    Map.of(
            "ce_specversion",
            "1.0",
            "ce_id",
            "1",
            "ce_source",
            "/s",
            "ce_type",
            "t",
            "ce_subject",
            "s",
            "content-type",
            type)
        .forEach((name, value) -> headers.add(name, value.getBytes(UTF_8)));
    return headers;
  }
}
