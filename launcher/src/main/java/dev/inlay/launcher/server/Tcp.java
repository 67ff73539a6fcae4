package dev.inlay.launcher.server;

import dev.inlay.launcher.support.Http;
import java.io.IOException;
import java.net.Proxy;
import java.net.Socket;

/** A readiness probe for servers that don't speak HTTP. */
final class Tcp {
  private Tcp() {}

  /** Sends a request and returns the answer's first bytes; none if there is no answer in time. */
  static byte[] ask(int port, byte[] request, int length) {
    int limit = (int) Http.PROBE_LIMIT.toMillis();
    try (Socket socket = new Socket(Proxy.NO_PROXY)) {
      socket.connect(Http.address(port), limit);
      socket.setSoTimeout(limit);
      socket.getOutputStream().write(request);
      return socket.getInputStream().readNBytes(length);
    } catch (IOException silent) {
      return new byte[0];
    }
  }
}
