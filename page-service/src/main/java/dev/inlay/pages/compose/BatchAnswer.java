package dev.inlay.pages.compose;

import dev.inlay.contracts.plan.Frame;
import dev.inlay.kit.http.Buffers;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.PooledByteBufAllocator;
import io.vertx.core.Context;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The response to a batch. Each page's frames go out as they become ready, behind a frame that says
 * whose they are, and all that one turn of the event loop has made leaves in one write.
 */
public final class BatchAnswer {
  /** A write's size for one page, whose reader may be slow, and for several. */
  private static final int ENOUGH_ALONE = 64 * 1024;

  private static final int ENOUGH_TOGETHER = 192 * 1024;

  private final int enough;

  private final Context context;
  private final HttpServerResponse response;
  private final List<Runnable> waiting = new ArrayList<>(0);
  private @Nullable ByteBuf ready;
  private @Nullable Turn current;
  private int unfinished;
  private boolean scheduled;
  private boolean full;

  public BatchAnswer(Context context, HttpServerResponse response, int pages) {
    this.context = context;
    this.response = response;
    this.unfinished = pages;
    this.enough = pages == 1 ? ENOUGH_ALONE : ENOUGH_TOGETHER;
    response
        .setChunked(true)
        .putHeader(HttpHeaders.CONTENT_TYPE, Frame.MEDIA_TYPE)
        .drainHandler(room -> resume());
  }

  /** The part of the page at this place in the batch. Every part must be ended. */
  public Turn turn(int place) {
    return new Turn(place);
  }

  private void resume() {
    full = false;
    List<Runnable> resumed = List.copyOf(waiting);
    waiting.clear();
    resumed.forEach(Runnable::run);
  }

  private ByteBuf begin(Turn turn, Frame frame, int length) {
    if (ready != null && ready.readableBytes() + length > enough) {
      send();
    }
    if (ready == null) {
      ready = PooledByteBufAllocator.DEFAULT.directBuffer(enough);
    }
    if (!scheduled) {
      scheduled = true;
      context.runOnContext(later -> sendAtTurnsEnd());
    }
    if (!turn.equals(current)) {
      current = turn;
      ready.writeByte(Frame.TURN.code()).writeInt(Integer.BYTES).writeInt(turn.place);
    }
    return ready.writeByte(frame.code()).writeInt(length);
  }

  private void sendAtTurnsEnd() {
    scheduled = false;
    send();
  }

  private void send() {
    ByteBuf bytes = ready;
    ready = null;
    if (bytes == null) {
      return;
    }
    if (response.closed()) {
      bytes.release();
    } else if (unfinished == 0) {
      Buffers.lend(bytes, response::end);
    } else {
      Buffers.lend(bytes, response::write);
      full = response.writeQueueFull();
    }
  }

  /** One page's part. Its headers go at its end, so it is never too late for one. */
  public final class Turn implements FrameSink {
    private final int place;
    private @Nullable MultiMap headers;
    private boolean ended;

    private Turn(int place) {
      this.place = place;
    }

    public MultiMap headers() {
      if (headers == null) {
        headers = HttpHeaders.headers();
      }
      return headers;
    }

    @Override
    public void add(Frame frame, Buffer content) {
      if (!ended) {
        Buffers.copy(content, begin(this, frame, content.length()));
      }
    }

    @Override
    public void flush() {
      // The end of the event loop's turn does it, for all pages together.
    }

    @Override
    public void end() {
      if (ended) {
        return;
      }
      if (headers != null) {
        headers.forEach((name, value) -> add(Frame.HEADER, Buffer.buffer(name + ":" + value)));
      }
      begin(this, Frame.END, 0);
      ended = true;
      unfinished--;
    }

    @Override
    public boolean isFull(Runnable onRoom) {
      if (full) {
        waiting.add(onRoom);
      }
      return full;
    }
  }
}
