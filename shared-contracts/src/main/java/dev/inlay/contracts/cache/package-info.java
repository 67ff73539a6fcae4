/**
 * What caches say to each other. Every purge gets a number in one log, and every cached thing
 * remembers the number that the log had reached before it was rendered. It is good for as long as
 * no later purge names one of its tags. So a purge costs the same however much it hits, and a
 * render that a purge overtook is dead on arrival.
 */
@NullMarked
package dev.inlay.contracts.cache;

import org.jspecify.annotations.NullMarked;
