/**
 * Search's topics. Anyone's documents arrive on {@code inlay.search}; one replica at a time checks
 * them and copies the good ones to the compacted {@code inlay.search.log}, which only this service
 * writes. So a bad or a foreign record can never take a good one's place in compaction.
 */
@NullMarked
package dev.inlay.search.kafka;

import org.jspecify.annotations.NullMarked;
