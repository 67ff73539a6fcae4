/**
 * Caches addons' answers: near, in this replica, and shared, in the cache service.
 *
 * <p>What is kept is the answer as the addon gave it, so a new template or theme needs no new call.
 * A key is made of just the facts that the call was told, which is why an entry can't hold more
 * about a visitor than its key does. Misses on one key share one call, unless a purge came between
 * them.
 */
@NullMarked
package dev.inlay.pages.cache;

import org.jspecify.annotations.NullMarked;
