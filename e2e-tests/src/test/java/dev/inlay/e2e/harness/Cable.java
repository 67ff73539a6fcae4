package dev.inlay.e2e.harness;

import io.vertx.core.Future;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetServerOptions;
import io.vertx.core.net.NetSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A way to one of the stack's processes that a test can unplug. */
public final class Cable implements AutoCloseable {
  private final NetClient client = TestAddon.VERTX.createNetClient();
  private final Set<NetSocket> sockets = ConcurrentHashMap.newKeySet();
  private final NetServer server;
  private volatile boolean plugged = true;

  public Cable(String process) {
    this(new NetServerOptions(), Stack.process(process).path("port").asInt());
  }

  /** A way to any port on loopback, from one that the options describe. */
  public Cable(NetServerOptions near, int port) {
    server =
        TestAddon.join(
            TestAddon.VERTX
                .createNetServer(near)
                .connectHandler(socket -> connect(socket, port))
                .listen(near.getPort(), "127.0.0.1"));
  }

  private void connect(NetSocket near, int port) {
    sockets.add(near.pause().closeHandler(closed -> sockets.remove(near)));
    Future<NetSocket> far =
        plugged ? client.connect(port, "127.0.0.1") : Future.failedFuture("unplugged");
    far.onFailure(failure -> near.close())
        .onSuccess(
            socket -> {
              near.pipeTo(socket);
              socket.pipeTo(near);
            });
  }

  public String url() {
    return "http://127.0.0.1:" + server.actualPort();
  }

  public void unplug() {
    plugged = false;
    sockets.forEach(NetSocket::close);
  }

  public void plugIn() {
    plugged = true;
  }

  @Override
  public void close() {
    TestAddon.join(server.close());
  }
}
