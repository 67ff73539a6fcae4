/**
 * Renders what can't be compiled ahead: Comcode, layouts, and views that use symbols. It is done on
 * a worker, once for each set of answers to what the markup asked about its viewer, and the result
 * is a plan like any other. A change to the app outdates every rendition, so none needs purging.
 */
@NullMarked
package dev.inlay.pages.rendition;

import org.jspecify.annotations.NullMarked;
