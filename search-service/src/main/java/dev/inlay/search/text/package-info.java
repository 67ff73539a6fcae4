/**
 * Turns text into the terms that an index holds, and finds them again for a snippet. All analysis
 * happens here, and an engine only splits on spaces, so every engine finds the same documents and
 * needs no plugin.
 */
@NullMarked
package dev.inlay.search.text;

import org.jspecify.annotations.NullMarked;
