package dev.inlay.gateway.settings;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How much a visitor may send. */
@ConfigMapping(prefix = "inlay.limits")
public interface BodyLimits {
  /** A form without files, JSON, plain text, or any call to the API. */
  @WithDefault("10M")
  MemorySize formBody();

  /** A multipart form, or a body of any other type. */
  @WithDefault("200M")
  MemorySize upload();
}
