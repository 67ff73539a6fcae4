package dev.inlay.gateway.settings;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** How the gateway treats what is in front of it and behind it. */
@ConfigMapping(prefix = "inlay.gateway")
public interface GatewaySettings {
  /** Addresses or CIDR ranges whose {@code Forwarded} and {@code X-Forwarded-*} are believed. */
  Optional<List<String>> trustedProxies();

  /** How long a service may be silent. It must be longer than any screen's {@code timeoutMs}. */
  @WithDefault("60s")
  Duration serviceTimeout();

  /** The plans that one gateway holds, with their compressed copies. */
  @WithDefault("128M")
  MemorySize plansSize();
}
