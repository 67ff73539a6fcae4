package dev.inlay.kit.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Signs text with the services' secret, for one purpose. What an older secret signed still holds.
 */
public final class Signer {
  private static final String ALGORITHM = "HmacSHA256";
  private static final int SIGNATURE_BYTES = 18;

  private final List<SecretKeySpec> keys;

  /** Each event loop keeps its own, since setting one up costs more than using it. */
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<List<Mac>> macs = ThreadLocal.withInitial(this::newMacs);

  public Signer(String purpose, List<String> secrets) {
    keys =
        secrets.stream()
            .map(
                secret ->
                    new SecretKeySpec(
                        Hashes.sha256().digest((purpose + ":" + secret).getBytes(UTF_8)),
                        ALGORITHM))
            .toList();
  }

  /** 24 characters that are safe in an address or a cookie. */
  public String sign(String text) {
    return sign(macs.get().get(0), text);
  }

  public boolean verifies(String text, String signature) {
    return macs.get().stream()
        .anyMatch(
            mac ->
                MessageDigest.isEqual(signature.getBytes(UTF_8), sign(mac, text).getBytes(UTF_8)));
  }

  private static String sign(Mac mac, String text) {
    return Base64.getUrlEncoder()
        .encodeToString(Arrays.copyOf(mac.doFinal(text.getBytes(UTF_8)), SIGNATURE_BYTES));
  }

  private List<Mac> newMacs() {
    List<Mac> made = new ArrayList<>();
    try {
      for (SecretKeySpec key : keys) {
        Mac mac = Mac.getInstance(ALGORITHM);
        mac.init(key);
        made.add(mac);
      }
    } catch (GeneralSecurityException e) {
      throw new AssertionError("Every JDK has " + ALGORITHM, e);
    }
    return made;
  }
}
