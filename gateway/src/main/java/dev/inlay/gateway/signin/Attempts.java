package dev.inlay.gateway.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.kit.service.Hashes;
import dev.inlay.kit.service.Signer;
import java.time.Instant;
import java.util.Base64;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes and checks the {@code state} of a sign-in. */
final class Attempts {
  private static final long SECONDS = 3_600;
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();
  private static final Pattern STATE =
      Pattern.compile("(([\\w-]+)\\.([0-9]{1,12})\\.[0-9a-f-]+)\\.([\\w-]+)");

  private final Signer signer;

  Attempts(Signer signer) {
    this.signer = signer;
  }

  /** A state that only the browser with this key can come back with. */
  String begin(String key, String app, String returnTo) {
    String open =
        BASE64.encodeToString(returnTo.getBytes(UTF_8))
            + "."
            + (Instant.now().getEpochSecond() + SECONDS)
            + "."
            + UUID.randomUUID();
    return open + "." + signer.sign(key + " " + app + " " + open);
  }

  /** Where it should return to; null if the state is another's, or too old. */
  @Nullable String finish(String key, String app, String state) {
    Matcher parts = STATE.matcher(state);
    if (!parts.matches()
        || !signer.verifies(key + " " + app + " " + parts.group(1), parts.group(4))
        || Long.parseLong(parts.group(3)) < Instant.now().getEpochSecond()) {
      return null;
    }
    return new String(Base64.getUrlDecoder().decode(parts.group(2)), UTF_8);
  }

  String verifier(String state) {
    return signer.sign("verifier 1 " + state) + signer.sign("verifier 2 " + state);
  }

  String challenge(String state) {
    return BASE64.encodeToString(Hashes.sha256().digest(verifier(state).getBytes(UTF_8)));
  }

  String nonce(String state) {
    return signer.sign("nonce " + state);
  }
}
