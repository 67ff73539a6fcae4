package dev.inlay.pages.compose;

import dev.inlay.contracts.plan.Frame;
import io.vertx.core.buffer.Buffer;

/** Where one page's frames go. */
interface FrameSink {
  void add(Frame frame, Buffer content);

  /** Sends what has been added, because nothing more is ready. */
  void flush();

  void end();

  /** Whether the reader is behind. If so, {@code onRoom} runs once it has caught up. */
  boolean isFull(Runnable onRoom);
}
