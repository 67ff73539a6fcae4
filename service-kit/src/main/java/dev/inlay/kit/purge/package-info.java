/**
 * A replica's copy of the log of purges, and the check that cached things make against it.
 *
 * <p>Replicas poll the cache service a few times a second, so purges spread without Kafka. One that
 * is cut off serves what it holds. When it is back it reads what it missed, and if the log no
 * longer reaches that far, everything older than the log's floor is dropped.
 */
@NullMarked
package dev.inlay.kit.purge;

import org.jspecify.annotations.NullMarked;
