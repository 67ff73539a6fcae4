/**
 * The near cache of pages' plans. A plan is good until its time is up, a purge names one of its
 * tags, or its page or an addon changes. All three are checked on each hit against what is in
 * memory, so a hit waits for nobody.
 *
 * <p>The cache admits by frequency, so a flood of addresses that are asked for once doesn't push
 * out those that are asked for often.
 */
@NullMarked
package dev.inlay.gateway.cache;

import org.jspecify.annotations.NullMarked;
