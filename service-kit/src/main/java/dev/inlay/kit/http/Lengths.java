package dev.inlay.kit.http;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;

/** Reads {@code Content-Length}. */
public final class Lengths {
  private Lengths() {}

  /** The declared length of a body, or -1 if there is none. */
  public static long of(MultiMap headers) {
    String length = headers.get(HttpHeaders.CONTENT_LENGTH);
    try {
      return length == null ? -1 : Long.parseLong(length.strip());
    } catch (NumberFormatException garbled) {
      return -1;
    }
  }
}
