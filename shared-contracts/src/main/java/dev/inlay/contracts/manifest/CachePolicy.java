package dev.inlay.contracts.manifest;

import java.util.List;

/**
 * How an answer may be shared.
 *
 * @param ttl seconds for which it is fresh
 * @param stale further seconds for which it may stand in for a fresh one
 * @param vary the facts about the visitor that it depends on, and the only ones it is told
 */
public record CachePolicy(int ttl, int stale, List<Vary> vary) {}
