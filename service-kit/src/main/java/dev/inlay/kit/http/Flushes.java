package dev.inlay.kit.http;

import io.netty.channel.ChannelPipeline;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.flush.FlushConsolidationHandler;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;

/** Lets the streams of one HTTP/2 connection share system calls. */
public final class Flushes {
  private static final WriteBufferWaterMark ROOMY = new WriteBufferWaterMark(256 << 10, 512 << 10);

  private Flushes() {}

  /**
   * For a connection whose writers gather their own bytes. Netty shares out the room in a
   * connection's queue among its streams, and with the usual 64 kB that cuts writes into crumbs.
   */
  public static void inLargeFrames(HttpConnection connection) {
    ((ConnectionBase) connection).channel().config().setWriteBufferWaterMark(ROOMY);
  }

  /**
   * From now on, all that is written in one turn of the event loop leaves together, at that turn's
   * end. Call this on the connection's event loop, as often as is convenient.
   */
  public static void gather(HttpConnection connection) {
    ChannelPipeline pipeline = ((ConnectionBase) connection).channel().pipeline();
    if (!(pipeline.last() instanceof FlushConsolidationHandler)) {
      pipeline.addLast(
          new FlushConsolidationHandler(
              FlushConsolidationHandler.DEFAULT_EXPLICIT_FLUSH_AFTER_FLUSHES, true));
    }
  }
}
