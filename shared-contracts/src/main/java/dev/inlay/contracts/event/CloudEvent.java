package dev.inlay.contracts.event;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.inlay.contracts.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * A CloudEvent with JSON data, as publishers write it and subscribers read it.
 *
 * @param id with the source, tells a repeat from a new event
 * @param subject what it is about. Events of one subject keep their order.
 * @param time RFC 3339
 * @param traceparent the W3C trace context in which it happened
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CloudEvent(
    String specversion,
    String id,
    String source,
    String type,
    @Nullable String subject,
    @Nullable String time,
    @Nullable String traceparent,
    JsonNode data) {
  /** Where addons' events, content changes and sign-ins are published. */
  public static final String TOPIC = "inlay.events";

  public static final String VERSION = "1.0";

  public CloudEvent {
    data = requireNonNullElse(data, NullNode.getInstance());
  }

  /** The source of an addon's events. */
  public static String sourceOf(String addon) {
    return "/addons/" + addon;
  }

  /** Its data, as a record or another class that Jackson can make. */
  public <T> T dataAs(Class<T> shape) {
    return Json.read(data.toString(), shape);
  }
}
