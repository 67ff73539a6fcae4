package dev.inlay.gateway.forms;

import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Arrays;

/**
 * Random bytes for one thread. The default generator has one lock for the whole process, and any
 * generator costs less for many bytes at once.
 */
final class Randomness {
  private final SecureRandom generator;
  private final byte[] stock = new byte[1_024];
  private int used = stock.length;

  Randomness() {
    try {
      generator = SecureRandom.getInstance("DRBG");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has DRBG", e);
    }
  }

  byte[] next(int count) {
    if (used + count > stock.length) {
      generator.nextBytes(stock);
      used = 0;
    }
    used += count;
    return Arrays.copyOfRange(stock, used - count, used);
  }
}
