/**
 * What is kept in Redis: the log of purges, and shelves of entries.
 *
 * <p>There is no index from tags to entries. A purge is a line in the log, and an entry that it hit
 * is refused when it is next read and leaves when it expires. Each shelf counts its own bytes and
 * evicts within them, so Redis can run without an eviction policy and never drops a session to make
 * room for a page.
 */
@NullMarked
package dev.inlay.cache.store;

import org.jspecify.annotations.NullMarked;
