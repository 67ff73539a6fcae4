package dev.inlay.sdk.platform;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.vertx.http.HttpServerStart;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.jboss.logging.Logger;

/**
 * Installs the addon once it serves its manifest, if {@code inlay.addon-url} is set. It keeps
 * trying, since Inlay may start later, and an administrator may mend what it refuses.
 */
@Singleton
final class Registration {
  private static final Logger LOG = Logger.getLogger(Registration.class);
  private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(15);

  /** An install waits for the addon's own callback. */
  private static final Duration DEADLINE = Duration.ofSeconds(70);

  private final Api api;
  private final Settings settings;
  private volatile Cancellable running = () -> {};

  Registration(Api api, Settings settings) {
    this.api = api;
    this.settings = settings;
  }

  void start(@ObservesAsync HttpServerStart server) {
    if (settings.manifestUrl() != null) {
      running =
          register(settings.manifestUrl())
              .subscribe()
              .with(
                  addon ->
                      LOG.infof(
                          "Registered with Inlay: %s %s is %s",
                          addon.path("name").asText(),
                          addon.path("version").asText(),
                          addon.path("outcome").asText()));
    }
  }

  void stop(@Observes ShutdownEvent event) {
    running.cancel();
  }

  Uni<JsonNode> register(URI manifest) {
    return api.sendAsClient(
            new Api.Request(
                "POST", "/addons", Map.of(), Json.write(Map.of("url", manifest)), DEADLINE))
        .map(reply -> reply.accepted("POST /addons").json())
        .onFailure()
        .invoke(
            failure ->
                LOG.warnf(
                    "Not registered with Inlay yet, and will try again: %s", failure.getMessage()))
        .onFailure()
        .retry()
        .withBackOff(FIRST_PAUSE, LONGEST_PAUSE)
        .indefinitely();
  }
}
