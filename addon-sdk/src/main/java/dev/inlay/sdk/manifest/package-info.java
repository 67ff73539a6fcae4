/**
 * Turns annotations into a manifest. It is read back with the registry's own reader, so an addon
 * whose manifest Inlay would refuse doesn't start. Its paths are relative and its entries sorted,
 * so the same code always gives the same document, behind any prefix.
 */
@NullMarked
package dev.inlay.sdk.manifest;

import org.jspecify.annotations.NullMarked;
