/**
 * CSV, in and out. An export is written a page of rows at a time, at its reader's pace, and holds
 * no connection in between. An import is one batch, which commits only if no row is wrong.
 */
@NullMarked
package dev.inlay.content.csv;

import org.jspecify.annotations.NullMarked;
