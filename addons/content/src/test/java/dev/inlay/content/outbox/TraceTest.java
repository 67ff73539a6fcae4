package dev.inlay.content.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.content.schema.Nodes;
import dev.inlay.content.setup.CallTrace;
import dev.inlay.contracts.event.CloudEvent;
import dev.inlay.contracts.json.Json;
import java.util.ArrayList;
import java.util.List;
import org.jboss.logging.MDC;
import org.junit.jupiter.api.Test;

class TraceTest {
  private static final String ID = "0af7651916cd43dd8448eb211c80319c";
  private static final String TRACE = "00-" + ID + "-b7ad6b7169203331-01";

  @Test
  void everyKindOfMessage_carriesItsCallsTrace_inTheEventAndInAHeader() {
    List<Message> messages = new ArrayList<>();
    CallTrace.within(
        TRACE,
        () -> {
          assertThat(MDC.get("requestId")).isEqualTo(ID);
          messages.add(Message.event("content.created", "a/B/1", Nodes.object()));
          messages.add(Message.document("a/B/1", Nodes.object()));
          messages.add(Message.purge(List.of("tag")));
        });

    assertThat(messages).hasSize(3);
    for (Message message : messages) {
      var record = Outbox.recordOf(Json.read(Json.write(message), Message.class));
      assertThat(Json.read(record.value(), CloudEvent.class).traceparent()).isEqualTo(TRACE);
      assertThat(record.headers().lastHeader("traceparent").value())
          .asString(UTF_8)
          .isEqualTo(TRACE);
    }
  }

  @Test
  void aWorkersNextCall_inheritsNothing_evenAfterAFailure() {
    Runnable failing =
        () -> {
          throw new IllegalStateException("failed");
        };
    assertThatThrownBy(() -> CallTrace.within(TRACE, failing)).hasMessage("failed");

    CallTrace.within(
        "malformed",
        () -> {
          var record = Outbox.recordOf(Message.purge(List.of("tag")));
          assertThat(record.value()).doesNotContain("traceparent");
          assertThat(record.headers().lastHeader("traceparent")).isNull();
          assertThat(MDC.get("requestId")).isNull();
        });
  }
}
