package dev.inlay.kit.http;

import io.netty.buffer.Unpooled;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.buffer.impl.BufferImpl;

/** Buffers that share bytes, for the page path, where every copy counts. */
public final class Buffers {
  private Buffers() {}

  /** A buffer over the array itself. It can be written to any number of responses. */
  public static Buffer wrap(byte[] bytes) {
    return BufferImpl.buffer(Unpooled.unreleasableBuffer(Unpooled.wrappedBuffer(bytes)));
  }
}
