package dev.inlay.pages.compose;

import dev.inlay.contracts.plan.Frame;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;

/** The frames of a page that has a response to itself. */
final class ResponseSink implements FrameSink {
  private static final int ENOUGH = 64 * 1024;

  private final HttpServerResponse response;
  private final FrameBatch batch = new FrameBatch();

  ResponseSink(HttpServerResponse response) {
    this.response = response.putHeader(HttpHeaders.CONTENT_TYPE, Frame.MEDIA_TYPE);
  }

  @Override
  public void add(Frame frame, Buffer content) {
    if (batch.size() >= ENOUGH) {
      flush();
    }
    batch.add(frame, content);
  }

  @Override
  public void flush() {
    if (batch.size() > 0) {
      if (!response.headWritten()) {
        response.setChunked(true);
      }
      response.write(batch.drain());
    }
  }

  @Override
  public void end() {
    response.end(batch.drain());
  }

  @Override
  public boolean isFull(Runnable onRoom) {
    boolean full = response.headWritten() && response.writeQueueFull();
    if (full) {
      response.drainHandler(room -> onRoom.run());
    }
    return full;
  }
}
