package dev.inlay.registry.events;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** Bounds on events. */
@ConfigMapping(prefix = "inlay.events")
public interface EventSettings {
  /** Events that may wait for Kafka. Past it the API refuses more. */
  @WithDefault("100000")
  int outbox();

  /** Events that may wait for one subscription. Past it, new ones are dead letters at once. */
  @WithDefault("100000")
  int backlog();

  /** Dead letters that one subscription keeps. Past it, the oldest is dropped. */
  @WithDefault("10000")
  int deadLetters();

  /** Calls that one replica makes to one subscription at a time, each for another subject. */
  @WithDefault("8")
  int concurrency();
}
