package dev.inlay.pages.compose;

import dev.inlay.contracts.plan.Frame;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;

/** Frames that wait to be written. Bytes that follow each other become one frame, copied once. */
final class FrameBatch {
  private record Item(Frame frame, Buffer content) {}

  private final List<Item> items = new ArrayList<>();
  private int size;

  void add(Frame frame, Buffer content) {
    items.add(new Item(frame, content));
    size += Frame.HEADER_BYTES + content.length();
  }

  int size() {
    return size;
  }

  /** Empties the batch. */
  Buffer drain() {
    Buffer out = Buffer.buffer(size);
    Frame previous = null;
    int header = 0;
    for (Item item : items) {
      if (item.frame() != Frame.BYTES || previous != Frame.BYTES) {
        header = out.length();
        out.appendByte(item.frame().code()).appendInt(0);
      }
      out.appendBuffer(item.content())
          .setInt(header + 1, out.length() - header - Frame.HEADER_BYTES);
      previous = item.frame();
    }
    items.clear();
    size = 0;
    return out;
  }
}
