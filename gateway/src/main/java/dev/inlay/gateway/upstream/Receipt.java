package dev.inlay.gateway.upstream;

import io.netty.handler.codec.http2.Http2Connection;
import io.netty.handler.codec.http2.Http2ConnectionHandler;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.net.impl.ConnectionBase;

/**
 * Whether a service has taken an HTTP/2 call. A replica that is leaving names, in its GOAWAY, the
 * last call that it took. It has ignored the later ones, so even a write may be sent again.
 */
final class Receipt {
  private static final Buffer PING = Buffer.buffer(new byte[8]);

  private Receipt() {}

  /**
   * Sends the call's head, and succeeds once the service has taken it. A body that can be read only
   * once waits for this.
   */
  static Future<Void> await(HttpClientRequest call) {
    // Frames are read in order, so a refusal of the head comes before the answer to the ping.
    return call.sendHead()
        .compose(sent -> call.connection().ping(PING))
        .compose(
            pong ->
                isRefused(call)
                    ? Future.failedFuture("The service is leaving")
                    : Future.succeededFuture());
  }

  /** Whether the service is sure not to have acted on the call. */
  static boolean isRefused(HttpClientRequest call) {
    Http2Connection connection =
        ((Http2ConnectionHandler)
                ((ConnectionBase) call.connection()).channelHandlerContext().handler())
            .connection();
    return connection.goAwayReceived()
        && (call.streamId() < 0 || call.streamId() > connection.local().lastStreamKnownByPeer());
  }
}
