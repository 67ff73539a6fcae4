package dev.inlay.sessions.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.kit.service.Hashes;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Makes random ids, and keeps things under them in a way that is useless without the id. */
final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();
  private static final int IV_BYTES = 12;

  private Secrets() {}

  static String random(int bytes) {
    return BASE64.encodeToString(randomBytes(bytes));
  }

  /** What a secret is stored as. */
  static String hash(String secret) {
    return BASE64.encodeToString(digest("name:", secret));
  }

  /** Encrypts text so that only the same secret opens it. */
  static String seal(String secret, String text) {
    byte[] iv = randomBytes(IV_BYTES);
    byte[] sealed = crypt(Cipher.ENCRYPT_MODE, secret, iv, text.getBytes(UTF_8));
    return BASE64.encodeToString(iv) + "." + BASE64.encodeToString(sealed);
  }

  static String unseal(String secret, String sealed) {
    int dot = sealed.indexOf('.');
    Base64.Decoder base64 = Base64.getUrlDecoder();
    return new String(
        crypt(
            Cipher.DECRYPT_MODE,
            secret,
            base64.decode(sealed.substring(0, dot)),
            base64.decode(sealed.substring(dot + 1))),
        UTF_8);
  }

  private static byte[] crypt(int mode, String secret, byte[] iv, byte[] input) {
    try {
      Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
      cipher.init(
          mode, new SecretKeySpec(digest("key:", secret), "AES"), new GCMParameterSpec(128, iv));
      return cipher.doFinal(input);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("A sealed value can't be opened", e);
    }
  }

  private static byte[] digest(String purpose, String secret) {
    return Hashes.sha256().digest((purpose + secret).getBytes(UTF_8));
  }

  private static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
