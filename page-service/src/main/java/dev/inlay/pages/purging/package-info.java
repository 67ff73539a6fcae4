/**
 * Turns what people ask to purge (tags, addresses, addons, apps) into tags for the log of purges.
 * It is here, and not in the cache service, because only the page service knows what an address
 * means.
 */
@NullMarked
package dev.inlay.pages.purging;

import org.jspecify.annotations.NullMarked;
