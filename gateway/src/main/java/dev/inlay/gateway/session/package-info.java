/**
 * The gateway's side of sessions. A guest has none until an addon stores something. One that exists
 * is read before the page, from a copy that is less than a second behind, and settled just before
 * the response's head goes out. Rotating at that last moment means that a new id is on its way to
 * the browser as soon as the old one starts to die, however slow the page was.
 */
@NullMarked
package dev.inlay.gateway.session;

import org.jspecify.annotations.NullMarked;
