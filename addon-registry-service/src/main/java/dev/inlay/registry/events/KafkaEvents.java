package dev.inlay.registry.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Reads both of the ways in which CloudEvents' libraries write to Kafka. */
final class KafkaEvents {
  private static final String PREFIX = "ce_";

  private KafkaEvents() {}

  /** Throws a {@link ProblemException} if the record is not a CloudEvent. */
  static Envelope read(Headers headers, @Nullable String value) {
    boolean binary = headers.lastHeader(PREFIX + "specversion") != null;
    Envelope event =
        Envelope.parse(
            binary
                ? structured(headers, value)
                : requireNonNullElse(value, "").replaceFirst("^\uFEFF", ""));
    Header trace = headers.lastHeader("traceparent");
    if (event.traceparent() != null || trace == null || trace.value() == null) {
      return event;
    }
    // A producer's tracer writes only the header, and a queue keeps only the JSON.
    ObjectNode traced = (ObjectNode) ExactJson.parse(event.json());
    return Envelope.parse(traced.put("traceparent", new String(trace.value(), UTF_8)).toString());
  }

  private static String structured(Headers headers, @Nullable String data) {
    ObjectNode event = JsonNodeFactory.instance.objectNode();
    for (Header header : headers) {
      String text = header.value() == null ? null : new String(header.value(), UTF_8);
      if (header.key().startsWith(PREFIX)) {
        event.put(header.key().substring(PREFIX.length()), text);
      } else if (header.key().equals("content-type")) {
        event.put("datacontenttype", text);
      }
    }
    if (data == null || data.isEmpty()) {
      return event.toString();
    }
    String type = event.path("datacontenttype").asText("application/json");
    if (type.contains("json")) {
      return event.set("data", ExactJson.parse(data)).toString();
    }
    if (!type.startsWith("text/") && !type.contains("xml")) {
      throw new ProblemException(
          422, new Fault("content-type", type, "JSON or text; send other data in structured mode"));
    }
    return event.put("data", data).toString();
  }
}
