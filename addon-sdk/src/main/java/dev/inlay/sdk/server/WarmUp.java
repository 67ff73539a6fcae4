package dev.inlay.sdk.server;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inlay.contracts.manifest.Endpoint;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.token.Tokens;
import dev.inlay.sdk.answer.View;
import dev.inlay.sdk.manifest.Declaration;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Runs the SDK's part of a call once before the addon reports ready. Loading its classes can take
 * longer than a block's deadline, so otherwise the first visitor would get the fallback.
 */
@Singleton
@Readiness
final class WarmUp implements HealthCheck {
  private static final Logger LOG = Logger.getLogger(WarmUp.class);
  private static final int DEADLINE_MS = 10_000;

  private final Manifest manifest;
  private final ObjectMapper json;
  private volatile boolean done;

  WarmUp(Declaration declaration, ObjectMapper json) {
    this.manifest = declaration.manifest();
    this.json = json;
  }

  void run(@ObservesAsync HttpServerStart server) {
    try {
      Tokens.warmUp();
      json.writeValueAsBytes(new View("warm-up"));
      // A path with a scheme, which a base manifest may have, is another server's.
      Optional<String> block =
          manifest.blocks().values().stream()
              .map(Endpoint::path)
              .filter(path -> path.matches("[\\w/-]+"))
              .findFirst();
      if (block.isPresent()) {
        String host = server.options().getHost().replace("0.0.0.0", "127.0.0.1");
        callSelf(
            new URI(
                "http",
                null,
                host,
                server.options().getPort(),
                block.get().replaceFirst("^/*", "/"),
                null,
                null));
      }
    } catch (Exception failure) {
      LOG.warnf("The warm-up failed, so the first calls may be slow: %s", failure);
    } finally {
      done = true;
    }
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("inlay-sdk").status(done).build();
  }

  /** The call is refused, having loaded the server, the guard and the client that fetches keys. */
  private static void callSelf(URI block) throws IOException {
    HttpURLConnection call = (HttpURLConnection) block.toURL().openConnection();
    try {
      call.setConnectTimeout(DEADLINE_MS);
      call.setReadTimeout(DEADLINE_MS);
      call.setRequestProperty("Authorization", "Bearer warm-up");
      call.getResponseCode();
    } finally {
      call.disconnect();
    }
  }
}
