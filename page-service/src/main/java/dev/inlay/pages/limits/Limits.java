package dev.inlay.pages.limits;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** Sizes and counts past which work is refused. */
@ConfigMapping(prefix = "inlay.limits")
public interface Limits {
  /** One answer from an addon that goes into a page, after decompression. */
  @WithDefault("4M")
  MemorySize fragment();

  @WithDefault("1M")
  MemorySize pageSource();

  /** All the headers of one answer from an addon. */
  @WithDefault("64K")
  MemorySize addonHeaders();

  @WithDefault("200")
  int blocks();

  /** Blocks within blocks. */
  @WithDefault("8")
  int nesting();

  /**
   * Connections in use to one address of one addon: so many for blocks, and as many for the rest.
   */
  @WithDefault("512")
  int addonConnections();

  /** Calls that may wait for one of those connections. */
  @WithDefault("2048")
  int addonQueue();

  /** The nodes that one rendering of a template may visit. */
  @WithDefault("500000")
  int templateSteps();
}
