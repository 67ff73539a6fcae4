/**
 * What an editor learns of a page before visitors see it: how it looks in its layout, with its real
 * blocks, and what in its source deserves a warning. Nothing here is stored.
 */
@NullMarked
package dev.inlay.pages.preview;

import org.jspecify.annotations.NullMarked;
