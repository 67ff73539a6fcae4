package dev.inlay.gateway.upstream;

import io.vertx.core.buffer.Buffer;

/** The part of a request's body that has been read already. */
public record BodyStart(Buffer bytes, boolean isWhole) {
  public static final BodyStart NONE = new BodyStart(Buffer.buffer(0), false);
}
