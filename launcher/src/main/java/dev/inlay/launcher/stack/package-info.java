/**
 * The life of a stack. {@link dev.inlay.launcher.stack.Launch} checks all that it can before it
 * starts anything, starts every server on a thread of its own, and then fills the site. A start is
 * all or nothing: after a failure or Ctrl-C, whatever was started is stopped.
 *
 * <p>Nothing supervises the processes. A foreground {@code up} only waits for Ctrl-C or for {@code
 * down}, which asks it to leave by deleting its record. Commands that start or stop processes hold
 * the data folder's lock while they do.
 */
@NullMarked
package dev.inlay.launcher.stack;

import org.jspecify.annotations.NullMarked;
