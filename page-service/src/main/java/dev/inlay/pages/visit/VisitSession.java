package dev.inlay.pages.visit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.SessionChange;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.addon.Addon;
import io.vertx.core.MultiMap;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The visitor's session, as the gateway passed it on, and the changes that go back to it. */
public final class VisitSession {
  private static final Base64.Encoder BASE64 = Base64.getEncoder();

  private final Supplier<@Nullable MultiMap> head;
  private final @Nullable String values;
  private final List<SessionChange> late = new ArrayList<>(0);
  private @Nullable JsonNode parsed;

  VisitSession(@Nullable String values, Supplier<@Nullable MultiMap> head) {
    this.values = values;
    this.head = head;
  }

  public boolean exists() {
    return values != null;
  }

  /** Throws a 503 if the visitor has a session that can't be read. */
  public void requireReadable() {
    if (Internal.UNAVAILABLE.equals(values)) {
      throw new ProblemException(
          503, "Sessions are unavailable for the moment. Try again shortly.");
    }
  }

  /** The {@code Inlay-Session} header for one addon, which holds no other's values. */
  public String headerFor(Addon addon) {
    requireReadable();
    if (parsed == null) {
      parsed =
          Json.read(
              values == null ? "{}" : new String(Base64.getDecoder().decode(values), UTF_8),
              JsonNode.class);
    }
    return Percent.encode(parsed.has(addon.name()) ? parsed.get(addon.name()).toString() : "{}");
  }

  /** Passes a change to the gateway: in a header if there is still time, else after the page. */
  public void change(SessionChange change) {
    MultiMap headers = head.get();
    if (headers == null) {
      late.add(change);
    } else {
      headers.add(
          Internal.SESSION_CHANGE, BASE64.encodeToString(Json.write(change).getBytes(UTF_8)));
    }
  }

  public List<SessionChange> lateChanges() {
    return late;
  }
}
