package dev.inlay.kit.service;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;

/** Settings that every service has. */
@ConfigMapping(prefix = "inlay.service")
public interface ServiceSettings {
  /** Secrets that prove a caller is a service. The first is sent and all are accepted. */
  List<String> secret();

  /** Whether callers must present the secret. Only the gateway turns this off. */
  @WithDefault("true")
  boolean guarded();

  /** How often a snapshot is compared with its owner, in case an event was lost. */
  @WithDefault("3s")
  Duration reconcileEvery();
}
