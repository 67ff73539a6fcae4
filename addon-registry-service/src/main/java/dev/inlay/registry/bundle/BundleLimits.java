package dev.inlay.registry.bundle;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** What a bundle may hold, once unpacked. */
@ConfigMapping(prefix = "inlay.bundles")
public interface BundleLimits {
  @WithDefault("32M")
  MemorySize maxSize();

  @WithDefault("2000")
  int maxFiles();
}
