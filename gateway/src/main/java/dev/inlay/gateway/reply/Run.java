package dev.inlay.gateway.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.kit.http.Buffers;
import io.vertx.core.buffer.Buffer;

/** Bytes that are sent many times, and so are compressed once. */
public final class Run {
  final byte[] bytes;
  final Buffer plain;
  final Buffer packed;

  public Run(String html) {
    bytes = html.getBytes(UTF_8);
    plain = Buffers.wrap(bytes);
    packed = Buffers.wrap(Gzip.pack(bytes).getBytes());
  }

  /** The memory that it holds. */
  public int weight() {
    return 128 + bytes.length + packed.length();
  }
}
