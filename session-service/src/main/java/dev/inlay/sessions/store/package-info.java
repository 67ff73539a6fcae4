/**
 * What is kept in Redis. Each change to a session is one script, so parallel requests lose nothing
 * of each other's.
 *
 * <p>Redis never holds a session id, only its hash. An id that has been rotated stays for a few
 * seconds, and holds its successor sealed with itself: whoever shows the old id learns the new one,
 * so racing requests agree on it, and whoever reads Redis learns neither.
 */
@NullMarked
package dev.inlay.sessions.store;

import org.jspecify.annotations.NullMarked;
