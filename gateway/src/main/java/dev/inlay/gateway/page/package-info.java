/**
 * Serves pages. With a plan in hand the gateway sends it from memory, and makes one call for all
 * its holes if it has any. Without one it streams what the page service composes, and keeps the
 * plan that comes after it.
 */
@NullMarked
package dev.inlay.gateway.page;

import org.jspecify.annotations.NullMarked;
