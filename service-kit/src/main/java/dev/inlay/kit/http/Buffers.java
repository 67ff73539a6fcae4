package dev.inlay.kit.http;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.buffer.impl.BufferImpl;
import java.util.List;
import java.util.function.Function;

/** Buffers that share bytes, for the page path, where every copy counts. */
public final class Buffers {
  private Buffers() {}

  /**
   * The parts as one buffer, without a copy. The socket's own copy, into memory that is reused and
   * so is in the processor's cache, is then the only one.
   */
  @SuppressWarnings("deprecation") // Vert.x 4 has no other way to the bytes.
  public static Buffer join(List<Buffer> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? Buffer.buffer(0) : parts.get(0);
    }
    ByteBuf[] shared = new ByteBuf[parts.size()];
    for (int i = 0; i < shared.length; i++) {
      shared[i] = parts.get(i).getByteBuf();
    }
    return BufferImpl.buffer(Unpooled.wrappedUnmodifiableBuffer(shared));
  }

  /** Appends a buffer's bytes to memory of Netty's. */
  public static void copy(Buffer from, ByteBuf to) {
    ByteBuf bytes = ((BufferImpl) from).byteBuf();
    to.writeBytes(bytes, 0, from.length());
  }

  /** Writes pooled memory, which Vert.x never releases, and releases it when the write is over. */
  public static void lend(ByteBuf pooled, Function<Buffer, Future<Void>> write) {
    Future<Void> written;
    try {
      written = write.apply(BufferImpl.buffer(pooled));
    } catch (RuntimeException refused) {
      pooled.release();
      throw refused;
    }
    written.onComplete(either -> pooled.release());
  }

  /** A buffer's bytes, which must not be changed: if it fills an array, they are that array. */
  public static byte[] unwrap(Buffer buffer) {
    ByteBuf bytes = ((BufferImpl) buffer).byteBuf();
    return ByteBufUtil.getBytes(bytes, 0, buffer.length(), false);
  }

  /** A buffer over the array itself. It can be written to any number of responses. */
  public static Buffer wrap(byte[] bytes) {
    return BufferImpl.buffer(Unpooled.unreleasableBuffer(Unpooled.wrappedBuffer(bytes)));
  }
}
