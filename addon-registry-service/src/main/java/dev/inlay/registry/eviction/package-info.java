/**
 * Purges what a removed addon left in the caches. The removal's transaction notes that a purge is
 * owed. The cache service is told before the administrator is answered; if that fails, or the
 * registry dies first, any replica's sweep tells it later.
 */
@NullMarked
package dev.inlay.registry.eviction;

import org.jspecify.annotations.NullMarked;
