/**
 * Runs search: the index's thread, readiness, and the public API. Queries block, so they run on a
 * pool of their own, which a slow Kafka can't fill.
 */
@NullMarked
package dev.inlay.search.serve;

import org.jspecify.annotations.NullMarked;
