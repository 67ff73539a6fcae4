/**
 * Answers a visitor's question. Every query that this takes, for hits, counts, spelling or
 * suggestions, runs inside the visitor's {@link dev.inlay.search.index.Scope}. Nothing is filtered
 * afterwards, so there is no number or word that could tell of a hidden document.
 */
@NullMarked
package dev.inlay.search.find;

import org.jspecify.annotations.NullMarked;
