package dev.inlay.kit.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The secret that services share. */
@Singleton
public final class ServiceSecret {
  private static final int MIN_LENGTH = 32;

  private final List<String> secrets;

  public ServiceSecret(ServiceSettings settings) {
    secrets = settings.secret();
    if (secrets.stream().anyMatch(secret -> secret.length() < MIN_LENGTH)) {
      throw new IllegalArgumentException(
          "inlay.service.secret is too short, expected at least " + MIN_LENGTH + " characters");
    }
  }

  /** What to send. */
  public String token() {
    return secrets.get(0);
  }

  /** A signer whose signatures are good for this purpose alone. */
  public Signer signer(String purpose) {
    return new Signer(purpose, secrets);
  }

  boolean accepts(@Nullable String token) {
    if (token == null) {
      return false;
    }
    for (String secret : secrets) {
      if (MessageDigest.isEqual(token.getBytes(UTF_8), secret.getBytes(UTF_8))) {
        return true;
      }
    }
    return false;
  }
}
