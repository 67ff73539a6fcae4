package dev.inlay.pages.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.json.Field;
import dev.inlay.kit.api.Requests;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The API's call to rotate the signing key. */
@Path("/api/v1/keys/rotate")
public class KeysResource {
  /** Twice as long as addons are told that they may keep the published keys. */
  private static final int USUAL_LEAD_SECONDS = 600;

  /** A new key's id, and when it begins to sign. */
  public record Rotation(String kid, String activeFrom) {}

  private final SigningKeys keys;

  KeysResource(SigningKeys keys) {
    this.keys = keys;
  }

  @POST
  public Rotation rotate(byte @Nullable [] body) {
    Field request =
        Requests.body(body == null || body.length == 0 ? "{}".getBytes(UTF_8) : body)
            .allowing("activeIn");
    int lead = request.get("activeIn").integer(0, 86_400, USUAL_LEAD_SECONDS);
    request.check();
    Instant activeFrom = Instant.ofEpochSecond(Instant.now().getEpochSecond() + lead);
    return new Rotation(keys.add(activeFrom).getKeyID(), activeFrom.toString());
  }
}
