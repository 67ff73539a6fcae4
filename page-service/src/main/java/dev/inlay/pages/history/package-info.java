/**
 * What changed between two revisions of a page: its fields by value, and each body line by line,
 * with the unchanged stretches left out.
 */
@NullMarked
package dev.inlay.pages.history;

import org.jspecify.annotations.NullMarked;
