/**
 * Talking to an addon from the command line. {@link dev.inlay.launcher.addon.Fetcher} is the only
 * way out: it sends a GET, follows no redirect, and ends by a deadline and a size. Whatever goes
 * wrong is part of its reply, since explaining that is the callers' job.
 */
@NullMarked
package dev.inlay.launcher.addon;

import org.jspecify.annotations.NullMarked;
