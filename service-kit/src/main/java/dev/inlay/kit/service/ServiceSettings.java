package dev.inlay.kit.service;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Settings that every service has. */
@ConfigMapping(prefix = "inlay.service")
public interface ServiceSettings {
  /** Secrets that prove a caller is a service. The first is sent and all are accepted. */
  List<String> secret();

  /** Whether callers must present the secret. Only the gateway turns this off. */
  @WithDefault("true")
  boolean guarded();

  /**
   * Paths that need no secret: those of a service that is also an addon, which checks their calls'
   * tokens itself. One that ends in a slash takes everything below it.
   */
  Optional<List<String>> unguardedPaths();

  /** How often a snapshot is compared with its owner, in case an event was lost. */
  @WithDefault("3s")
  Duration reconcileEvery();
}
