package dev.inlay.registry.statistics;

/** Pages by how the cache took part, and those that were a 5xx. */
record Traffic(long hits, long stale, long misses, long errors) {}
