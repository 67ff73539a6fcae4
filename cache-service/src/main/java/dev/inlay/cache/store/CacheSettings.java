package dev.inlay.cache.store;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How much the cache service keeps. */
@ConfigMapping(prefix = "inlay.cache")
public interface CacheSettings {
  /** All sections together. */
  @WithDefault("128M")
  MemorySize sharedSize();

  /** All the items of one addon. */
  @WithDefault("16M")
  MemorySize itemsSize();

  /** One item. */
  @WithDefault("1M")
  MemorySize itemSize();

  /** How many purges a replica can miss and still catch up, without dropping what it holds. */
  @WithDefault("10000")
  int purgeHistory();
}
