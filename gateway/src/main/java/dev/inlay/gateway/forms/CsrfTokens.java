package dev.inlay.gateway.forms;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.kit.service.Hashes;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.service.Signer;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Signed tokens that need nothing stored. Each has a new random mask, so no two responses share the
 * bytes of one, and is tied to the browser's key by a hash that the mask goes into.
 */
@Singleton
public final class CsrfTokens {
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();
  private static final ThreadLocal<Randomness> RANDOM = ThreadLocal.withInitial(Randomness::new);
  private static final int BYTES = 12;
  private static final String UNTIED = "-";

  /** What a token proves. */
  enum Verdict {
    FORGED,
    /**
     * Made for a page that was already on its way, when it was too late to give its browser a key.
     */
    UNTIED,
    ANOTHER_BROWSERS,
    THIS_BROWSERS
  }

  private final Signer signer;

  @Inject
  CsrfTokens(ServiceSecret secret) {
    this(secret.signer("csrf"));
  }

  CsrfTokens(Signer signer) {
    this.signer = signer;
  }

  /** A random value for a form's {@code _replay}. */
  public static String nonce() {
    return BASE64.encodeToString(RANDOM.get().next(BYTES));
  }

  public String issue(String app, @Nullable String key) {
    String mask = nonce();
    String open = mask + "." + (key == null ? UNTIED : tie(mask, key));
    return open + "." + signer.sign(app + " " + open);
  }

  Verdict check(String app, @Nullable String key, String token) {
    String[] parts = token.split("\\.", -1);
    if (parts.length != 3 || !signer.verifies(app + " " + parts[0] + "." + parts[1], parts[2])) {
      return Verdict.FORGED;
    }
    if (parts[1].equals(UNTIED)) {
      return Verdict.UNTIED;
    }
    return key != null && tie(parts[0], key).equals(parts[1])
        ? Verdict.THIS_BROWSERS
        : Verdict.ANOTHER_BROWSERS;
  }

  private static String tie(String mask, String key) {
    return BASE64.encodeToString(
        Arrays.copyOf(Hashes.sha256().digest((mask + key).getBytes(UTF_8)), BYTES));
  }
}
