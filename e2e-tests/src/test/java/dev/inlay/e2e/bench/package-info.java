/**
 * Inlay beside nginx, Varnish, Podium and Tailor, and beside itself at larger sizes. {@code
 * bench/run} starts it; it is no part of {@code mvn verify}. All the load goes to servers that it
 * starts on loopback. {@code bench/search} runs search beside PostgreSQL.
 */
@NullMarked
package dev.inlay.e2e.bench;

import org.jspecify.annotations.NullMarked;
