package dev.inlay.pages.wire;

import dev.inlay.contracts.manifest.Addresses;
import io.netty.channel.ChannelHandlerContext;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.impl.NetSocketInternal;
import java.net.URI;

/** Opens connections, with TLS where an address asks for it. */
public final class Dialer {
  private static final int CONNECT_MS = 5_000;

  private final NetClient plain;
  private final NetClient secure;

  public Dialer(Vertx vertx) {
    NetClientOptions options = new NetClientOptions().setConnectTimeout(CONNECT_MS);
    this.plain = vertx.createNetClient(options);
    this.secure =
        vertx.createNetClient(
            new NetClientOptions(options).setSsl(true).setHostnameVerificationAlgorithm("HTTPS"));
  }

  /** A connection on the caller's event loop, as the place of Vert.x's handler in its pipeline. */
  Future<ChannelHandlerContext> dial(URI origin) {
    String host = origin.getHost();
    return ("https".equalsIgnoreCase(origin.getScheme()) ? secure : plain)
        .connect(
            Addresses.port(origin),
            host.startsWith("[") ? host.substring(1, host.length() - 1) : host)
        .map(socket -> ((NetSocketInternal) socket).channelHandlerContext());
  }
}
