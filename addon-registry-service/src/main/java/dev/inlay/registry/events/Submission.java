package dev.inlay.registry.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.event.CloudEvent;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.TextDecoder;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks what a publisher sends to the API, and fills in what it left out.
 *
 * @param addon null for an administrator
 * @param traceparent the request's own
 */
record Submission(@Nullable String addon, @Nullable String traceparent, Instant now) {
  static final int MAX_EVENTS = 100;
  static final int MAX_BYTES = 256 * 1024;
  private static final String RESERVED = "dev.inlay.";
  private static final Pattern TYPE = Pattern.compile("[\\w.-]{1,200}");
  private static final Pattern ATTRIBUTE = Pattern.compile("[a-z0-9]{1,64}|data_base64");

  /** One event or a list of them. If any is refused, all are. */
  List<Envelope> read(byte[] body) {
    JsonNode document = ExactJson.parse(TextDecoder.decode(body));
    if (document.isArray() && document.size() > MAX_EVENTS) {
      throw new ProblemException(
          413, new Fault("document", document.size() + " events", "at most " + MAX_EVENTS));
    }
    Field root =
        Field.root(
            document.isArray()
                ? JsonNodeFactory.instance.objectNode().set("events", document)
                : document);
    List<Field> events = document.isArray() ? root.get("events").items() : List.of(root);
    events.forEach(Submission::check);
    root.check();
    return events.stream().map(this::complete).toList();
  }

  private static void check(Field event) {
    event.get("type").matching(TYPE, "up to 200 letters, digits, . - and _, such as polls.voted");
    event
        .entries()
        .forEach(
            (name, value) -> {
              if (!ATTRIBUTE.matcher(name).matches()) {
                value.fault(
                    "an attribute named in lower-case letters and digits; other values go in data");
              } else if (value.isPresent()) {
                checkAttribute(name, value);
              }
            });
  }

  private static void checkAttribute(String name, Field value) {
    switch (name) {
      case "data" -> {}
      case "id", "source", "subject" -> Envelope.line(value);
      case "specversion" -> value.matching(Pattern.compile("1\\.0"), "\"1.0\"");
      case "traceparent" -> value.matching(Envelope.TRACEPARENT, "a W3C trace context");
      case "time" -> checkTime(value);
      default -> {
        if (value.node().isContainerNode()) {
          value.fault("text, a number, true or false; other values go in data");
        }
      }
    }
  }

  private static void checkTime(Field time) {
    try {
      OffsetDateTime.parse(time.text());
    } catch (DateTimeParseException wrong) {
      time.fault("a time such as 2026-01-31T12:00:00Z");
    }
  }

  private Envelope complete(Field given) {
    ObjectNode event =
        JsonNodeFactory.instance
            .objectNode()
            .put("specversion", CloudEvent.VERSION)
            .put("id", UUID.randomUUID().toString())
            .put("source", addon == null ? "/api" : CloudEvent.sourceOf(addon))
            .put("time", now.toString());
    if (traceparent != null && Envelope.TRACEPARENT.matcher(traceparent).matches()) {
      event.put("traceparent", traceparent);
    }
    given
        .entries()
        .forEach(
            (name, value) -> {
              if (value.isPresent()) {
                event.set(name, value.node());
              }
            });
    String json = event.toString();
    int size = json.getBytes(UTF_8).length;
    if (size > MAX_BYTES) {
      throw new ProblemException(
          413,
          new Fault(
              given.get("data").path(),
              size + " bytes",
              "an event of at most " + MAX_BYTES + " bytes"));
    }
    Envelope envelope = Envelope.parse(json);
    authorize(envelope, given);
    return envelope;
  }

  /** Subscriptions pick by type, so the platform's types are guarded as well as its sources. */
  private void authorize(Envelope event, Field given) {
    String source = event.source() + "/";
    if (addon == null && source.startsWith("/inlay/")) {
      throw refusal(given.get("source"), "a source outside /inlay, which is the platform's");
    }
    if (addon != null
        && (!source.startsWith(CloudEvent.sourceOf(addon) + "/") || source.contains("/../"))) {
      throw refusal(given.get("source"), CloudEvent.sourceOf(addon) + ", or a path below it");
    }
    if (event.type().startsWith(RESERVED)
        && (addon == null || !event.type().startsWith(RESERVED + addon + "."))) {
      throw refusal(given.get("type"), "a type outside " + RESERVED + "*, which is the platform's");
    }
  }

  private static ProblemException refusal(Field field, String expected) {
    return new ProblemException(403, new Fault(field.path(), field.node().asText(), expected));
  }
}
