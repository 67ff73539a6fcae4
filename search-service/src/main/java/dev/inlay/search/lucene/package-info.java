/**
 * The embedded engine. Each index is a folder, and a small file that is replaced in one step names
 * the published one. A commit holds its checkpoint, so after a crash the two still agree.
 */
@NullMarked
package dev.inlay.search.lucene;

import org.jspecify.annotations.NullMarked;
