package dev.inlay.sessions.store;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** Bounds on sessions. */
@ConfigMapping(prefix = "inlay.sessions")
public interface SessionSettings {
  /** How long an id works after a rotation, for the requests that were already on their way. */
  @WithDefault("5s")
  Duration grace();

  /** One addon's values in one session. They travel in a header, at up to three times this size. */
  @WithDefault("4K")
  MemorySize addonSize();

  /** All the values in one session. */
  @WithDefault("32K")
  MemorySize size();

  /** Past this many guests' sessions, the one that would end soonest goes. */
  @WithDefault("200000")
  int guests();

  /** The same, for one member's. */
  @WithDefault("50")
  int perMember();

  /** How often a member's account and groups are read from the identity provider again. */
  @WithDefault("5m")
  Duration renewEvery();

  /** Lines that the security log keeps. */
  @WithDefault("10000")
  int logLength();
}
