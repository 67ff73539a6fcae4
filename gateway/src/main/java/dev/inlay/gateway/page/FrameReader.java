package dev.inlay.gateway.page;

import dev.inlay.contracts.plan.Frame;
import io.vertx.core.buffer.Buffer;
import org.jspecify.annotations.Nullable;

/** Splits a body into frames, wherever its chunks happen to end. */
final class FrameReader {
  private static final Buffer NOTHING = Buffer.buffer(0);

  /** Gets the page's bytes piece by piece as they come, and every other frame whole. */
  interface Listener {
    void on(Frame frame, Buffer content);
  }

  private final Listener listener;
  private int headerRead;
  private @Nullable Frame frame;
  private int missing;

  /** The start of a frame that a chunk ended in. */
  private @Nullable Buffer begun;

  FrameReader(Listener listener) {
    this.listener = listener;
  }

  void read(Buffer chunk) {
    int at = 0;
    int length = chunk.length();
    while (at < length) {
      if (headerRead < Frame.HEADER_BYTES) {
        readHeader(chunk.getByte(at++));
      } else {
        int end = at + Math.min(length - at, missing);
        readContent(chunk.slice(at, end));
        at = end;
      }
    }
  }

  private void readHeader(byte next) {
    if (headerRead++ == 0) {
      frame = Frame.of(next);
    } else {
      missing = missing << Byte.SIZE | Byte.toUnsignedInt(next);
    }
    if (headerRead == Frame.HEADER_BYTES && missing == 0) {
      readContent(NOTHING);
    }
  }

  private void readContent(Buffer bytes) {
    missing -= bytes.length();
    if (missing == 0) {
      headerRead = 0;
    }
    if (frame == Frame.BYTES) {
      if (bytes.length() > 0) {
        listener.on(frame, bytes);
      }
    } else if (missing > 0) {
      begun = (begun == null ? Buffer.buffer() : begun).appendBuffer(bytes);
    } else {
      Buffer whole = begun == null ? bytes : begun.appendBuffer(bytes);
      begun = null;
      if (frame != null) {
        listener.on(frame, whole);
      }
    }
  }
}
