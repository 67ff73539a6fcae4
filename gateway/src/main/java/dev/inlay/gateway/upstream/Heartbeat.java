package dev.inlay.gateway.upstream;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;

/**
 * Closes a connection whose service has stopped without closing it. A slow addon and a frozen
 * service look the same to a call, but only the service fails to answer a ping. Its calls then
 * fail, and cached pages go out with their fallbacks, long before a call's own deadline.
 */
final class Heartbeat {
  private static final long EVERY_MS = 1_000;
  private static final int MISSES = 5;
  private static final Buffer PING = Buffer.buffer(new byte[8]);

  private final HttpConnection connection;
  private int unanswered;

  private Heartbeat(HttpConnection connection) {
    this.connection = connection;
  }

  /** Call this on the connection's event loop. */
  static void watch(Vertx vertx, HttpConnection connection) {
    Heartbeat heartbeat = new Heartbeat(connection);
    long timer = vertx.setPeriodic(EVERY_MS, tick -> heartbeat.beat());
    connection
        .exceptionHandler(seenByItsCalls -> {})
        .closeHandler(closed -> vertx.cancelTimer(timer));
  }

  private void beat() {
    if (unanswered == 0) {
      connection.ping(PING).onSuccess(pong -> unanswered = 0);
    }
    if (++unanswered > MISSES) {
      // An orderly close would wait for the very streams that hang.
      var unused =
          ((ConnectionBase) connection).channelHandlerContext().pipeline().firstContext().close();
    }
  }
}
