/**
 * The cache service's routes: the log and the sections for other services, and items for addons.
 */
@NullMarked
package dev.inlay.cache.api;

import org.jspecify.annotations.NullMarked;
