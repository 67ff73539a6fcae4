package dev.inlay.gateway.page;

import dev.inlay.contracts.plan.Frame;
import io.vertx.core.buffer.Buffer;
import org.jspecify.annotations.Nullable;

/** Splits a body into frames, wherever its chunks happen to end. */
final class FrameReader {
  /** Gets the page's bytes piece by piece as they come, and every other frame whole. */
  interface Listener {
    void on(Frame frame, Buffer content);
  }

  private final Listener listener;
  private Buffer header = Buffer.buffer(Frame.HEADER_BYTES);
  private Buffer content = Buffer.buffer(0);
  private @Nullable Frame frame;
  private int missing;

  FrameReader(Listener listener) {
    this.listener = listener;
  }

  void read(Buffer chunk) {
    int at = 0;
    while (at < chunk.length()) {
      boolean inHeader = header.length() < Frame.HEADER_BYTES;
      int end =
          Math.min(
              chunk.length(), at + (inHeader ? Frame.HEADER_BYTES - header.length() : missing));
      if (inHeader) {
        readHeader(chunk.slice(at, end));
      } else {
        readContent(chunk.slice(at, end));
      }
      at = end;
      if (header.length() == Frame.HEADER_BYTES && missing == 0) {
        endFrame();
      }
    }
  }

  private void readHeader(Buffer bytes) {
    if (header.appendBuffer(bytes).length() == Frame.HEADER_BYTES) {
      frame = Frame.of(header.getByte(0));
      missing = header.getInt(1);
    }
  }

  private void readContent(Buffer bytes) {
    missing -= bytes.length();
    if (frame == Frame.BYTES) {
      listener.on(frame, bytes);
    } else {
      content.appendBuffer(bytes);
    }
  }

  private void endFrame() {
    if (frame != null && frame != Frame.BYTES) {
      listener.on(frame, content);
    }
    header = Buffer.buffer(Frame.HEADER_BYTES);
    content = Buffer.buffer(0);
  }
}
