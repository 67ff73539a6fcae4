/**
 * What is searched. A document is checked once, on its way into the log, and is stamped with the
 * installation of the addon that owns it. Its version decides between two copies, whatever order
 * they come in, and a deletion is a document too, so that an older copy can't bring it back.
 */
@NullMarked
package dev.inlay.search.document;

import org.jspecify.annotations.NullMarked;
