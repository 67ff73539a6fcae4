/**
 * One request from the gateway, as the rest of the page service sees it. Everything that belongs to
 * a visit runs on the event loop that received it, so none of it needs a lock.
 */
@NullMarked
package dev.inlay.pages.visit;

import org.jspecify.annotations.NullMarked;
