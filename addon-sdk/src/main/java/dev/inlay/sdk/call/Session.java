package dev.inlay.sdk.call;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.InlayHeaders;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * The addon's own values in the visitor's session. Reading needs {@code session = true} on the
 * screen or block; any live one may write. A value is whatever Jackson can write.
 */
@Singleton
public final class Session {
  private final Call call;

  Session(Call call) {
    this.call = call;
  }

  /** A value, with this call's own changes. */
  public <T> Optional<T> get(String key, Class<T> type) {
    return Optional.ofNullable(told().get(key))
        .filter(value -> !value.isNull())
        .map(value -> Json.read(value.toString(), type));
  }

  public void put(String key, Object value) {
    JsonNode json = toJson(value);
    call.edit(InlayHeaders.SESSION, changes -> changes.set(key, json));
    told().set(key, json);
  }

  /** Keeps a value for the next page alone, such as what was typed in a form that was refused. */
  public void putForNextPage(String key, Object value) {
    call.edit(InlayHeaders.STICKY, changes -> changes.set(key, toJson(value)));
  }

  public void remove(String key) {
    call.edit(InlayHeaders.SESSION, changes -> changes.putNull(key));
    told().remove(key);
  }

  /** Drops all of the addon's values. */
  public void clear() {
    call.remove(InlayHeaders.SESSION);
    call.remove(InlayHeaders.STICKY);
    call.append(InlayHeaders.SESSION_CONTROL, ", ", "clear");
    told().removeAll();
  }

  /** Gives the session a new id. */
  public void rotate() {
    call.append(InlayHeaders.SESSION_CONTROL, ", ", "rotate");
  }

  private ObjectNode told() {
    return call.facts().session();
  }

  private static JsonNode toJson(Object value) {
    return Json.read(Json.write(value), JsonNode.class);
  }
}
