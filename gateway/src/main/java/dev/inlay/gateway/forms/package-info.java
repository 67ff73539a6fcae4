/**
 * Guards requests that change something. Each must come from this site, by what the browser says of
 * it, and carry a signed token. A form that comes twice is passed on once.
 *
 * <p>The tokens stand first in every form, so only the start of a body is read here, and the rest
 * streams. The body reaches the addon as it was sent, tokens and all.
 */
@NullMarked
package dev.inlay.gateway.forms;

import org.jspecify.annotations.NullMarked;
