/**
 * The engine for sites that outgrow one machine. All replicas write the same index, which external
 * versions make harmless. Queries go by an alias that moves in one step. Writes go by an alias of
 * each index's own, so a replica that is late can't bring a deleted index back by writing to it.
 */
@NullMarked
package dev.inlay.search.opensearch;

import org.jspecify.annotations.NullMarked;
