package dev.inlay.kit.service;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The one hash that Inlay uses. */
public final class Hashes {
  private Hashes() {}

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256", e);
    }
  }
}
