package dev.inlay.kit.service;

import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.http.HttpServerOptions;
import jakarta.inject.Singleton;

/**
 * Fits a guarded service's HTTP server to a caller that carries all its visitors on a few
 * connections.
 */
@Singleton
final class InternalServer implements HttpServerOptionsCustomizer {
  private final ServiceSettings settings;

  InternalServer(ServiceSettings settings) {
    this.settings = settings;
  }

  @Override
  public void customizeHttpServer(HttpServerOptions options) {
    if (!settings.guarded()) {
      return;
    }
    options.getInitialSettings().setMaxConcurrentStreams(4_096).setMaxHeaderListSize(128 * 1024);
    // An upload that waits for a slow addon must not use up the window of the others.
    options.setHttp2ConnectionWindowSize(1 << 30);
    // Each visitor who leaves is a reset. Taking many for an attack would cut off all the rest.
    options.setHttp2RstFloodMaxRstFramePerWindow(Integer.MAX_VALUE);
  }

  @Override
  public void customizeHttpsServer(HttpServerOptions options) {
    customizeHttpServer(options);
  }
}
