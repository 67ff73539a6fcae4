package dev.inlay.kit.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.json.Json;
import io.vertx.core.buffer.Buffer;

/** Bytes with a JSON label in front, to store as one value. */
public record Labelled<T>(T label, Buffer bytes) {

  public static <T> Labelled<T> read(Buffer stored, Class<T> type) {
    int end = Integer.BYTES + stored.getInt(0);
    return new Labelled<>(
        Json.read(stored.getString(Integer.BYTES, end), type), stored.slice(end, stored.length()));
  }

  public Buffer write() {
    byte[] json = Json.write(label).getBytes(UTF_8);
    return Buffer.buffer(Integer.BYTES + json.length + bytes.length())
        .appendInt(json.length)
        .appendBytes(json)
        .appendBuffer(bytes);
  }
}
