/**
 * The session service's routes: the gateway's calls, and the public API for sessions and the log.
 */
@NullMarked
package dev.inlay.sessions.api;

import org.jspecify.annotations.NullMarked;
