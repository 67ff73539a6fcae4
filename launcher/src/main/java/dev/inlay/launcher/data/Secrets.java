package dev.inlay.launcher.data;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.Map;
import java.util.TreeMap;

/** Passwords and keys. Each is made when it is first needed and never changes. */
public final class Secrets {
  // No look-alikes and no punctuation: a value can be typed, and put in any file unquoted.
  private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final String FILE = "secrets";

  private record Stored(Map<String, String> values) {}

  private final DataFolder data;

  public Secrets(DataFolder data) {
    this.data = data;
  }

  /** A secret that only programs see. */
  public String key(String name) throws IOException {
    return get(name, 48);
  }

  /** A password that a person types. */
  public String password(String user) throws IOException {
    return get("user." + user, 16);
  }

  private synchronized String get(String name, int length) throws IOException {
    Map<String, String> values = new TreeMap<>();
    data.read(FILE, Stored.class).ifPresent(stored -> values.putAll(stored.values()));
    String value = values.get(name);
    if (value == null) {
      value = generate(length);
      values.put(name, value);
      data.write(FILE, new Stored(values));
    }
    return value;
  }

  private static String generate(int length) {
    StringBuilder value = new StringBuilder();
    while (value.length() < length) {
      value.append(ALPHABET.charAt(RANDOM.nextInt(ALPHABET.length())));
    }
    return value.toString();
  }
}
