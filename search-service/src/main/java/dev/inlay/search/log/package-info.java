/**
 * The durable log, and how an index follows it. The log is the truth and an index is only a view of
 * it: any index can be thrown away and built again.
 *
 * <p>Compaction keeps the last record of a key, which need not be the newest version. So each
 * version has a key of its own, and whoever sees one lose to another marks the loser for removal. A
 * request for a new index is a record too, which is how every replica hears of it.
 */
@NullMarked
package dev.inlay.search.log;

import org.jspecify.annotations.NullMarked;
