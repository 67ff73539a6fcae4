/**
 * Comcode, with the Tempcode that may stand in it.
 *
 * <p>Parsing needs no app and takes one pass: whatever is not a whole tag, symbol or directive
 * stays text. Rendering has two steps. Tempcode is worked out first, which leaves a tree of tags
 * and text, and that tree is then written as HTML. What is written is safe, except within {@code
 * html} and {@code semihtml}, whose use is reported so that the caller can sanitise.
 */
@NullMarked
package dev.inlay.pages.comcode;

import org.jspecify.annotations.NullMarked;
