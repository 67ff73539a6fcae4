package dev.inlay.sdk.platform;

import dev.inlay.sdk.call.Call;
import io.quarkus.arc.Arc;
import io.vertx.core.Vertx;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** Makes the plain classes of this package from the application's configuration. */
final class Wiring {
  @Produces
  @Singleton
  Settings settings(Config config) {
    return Settings.read(name -> config.getOptionalValue(name, String.class));
  }

  @Produces
  @Singleton
  Api api(Vertx vertx, Settings settings, Call call) {
    return new Api(
        new Http(vertx),
        settings,
        () -> Arc.container().requestContext().isActive() ? call.verified() : Optional.empty());
  }
}
