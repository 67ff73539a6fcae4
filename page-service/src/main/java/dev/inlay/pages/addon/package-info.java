/**
 * Calls addons. Each has a channel of its own, with a bounded pool and a circuit breaker, and each
 * call has a deadline, so an addon that hangs uses up only what is its own. A call is told the
 * facts it may know, in headers and again in a signed token, and nothing that the visitor sent
 * besides.
 */
@NullMarked
package dev.inlay.pages.addon;

import org.jspecify.annotations.NullMarked;
