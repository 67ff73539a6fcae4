package dev.inlay.pages.addon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.inlay.pages.wire.Line;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;

/**
 * The headers that tell an addon a call's facts, and the token that proves them. Many calls show
 * the same pass, so it is checked and encoded once.
 */
public final class Pass {
  static final Pass NONE = new Pass(MultiMap.caseInsensitiveMultiMap());

  private final byte[] lines;

  Pass(MultiMap headers) {
    lines = Line.encode(headers);
  }

  /** As they go on the wire. The array is shared, and must not be changed. */
  byte[] lines() {
    return lines;
  }

  /** Its headers, and then some others. */
  MultiMap and(MultiMap others) {
    MultiMap all = HttpHeaders.headers();
    new String(lines, ISO_8859_1)
        .lines()
        .map(line -> line.split(": ", 2))
        .forEach(header -> all.add(header[0], header[1]));
    others.forEach(header -> all.add(header.getKey(), header.getValue()));
    return all;
  }
}
