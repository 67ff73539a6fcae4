/**
 * The little that an engine must do: hold terms that are already analysed, and match a tree of
 * clauses against them. All else is built on top, once, so Lucene and OpenSearch behave alike.
 * Every method blocks, and an {@link java.io.IOException} means that the index may be lost.
 */
@NullMarked
package dev.inlay.search.index;

import org.jspecify.annotations.NullMarked;
