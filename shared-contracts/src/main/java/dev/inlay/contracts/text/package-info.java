/**
 * Text as it crosses a boundary: bytes of unknown encoding coming in, percent-encoding in addresses
 * and headers, and escaping on the way into HTML.
 */
@NullMarked
package dev.inlay.contracts.text;

import org.jspecify.annotations.NullMarked;
