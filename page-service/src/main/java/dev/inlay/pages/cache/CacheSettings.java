package dev.inlay.pages.cache;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How pages and sections are cached. */
@ConfigMapping(prefix = "inlay.caching")
public interface CacheSettings {
  /**
   * Off, for development, every request reaches the addons. They are still told only their keys.
   */
  @WithDefault("true")
  boolean enabled();

  /** The sections that one replica holds. */
  @WithDefault("96M")
  MemorySize sectionsSize();

  /** The largest page that gateways are given a plan of. */
  @WithDefault("2M")
  MemorySize planSize();

  /** How long a page's plan is fresh if nothing in it says less. */
  @WithDefault("1h")
  Duration pageTtl();

  /** How long after that it may stand in while the page service is down. */
  @WithDefault("24h")
  Duration pageStale();
}
