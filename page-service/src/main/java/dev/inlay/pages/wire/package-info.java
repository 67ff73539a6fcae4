/**
 * A small HTTP/1.1 client for the one kind of call that pages make by the thousand: a GET whose
 * answer is read whole. Netty's decoder reads the answers, and Vert.x makes the connections. What
 * it leaves out is Vert.x's pool, which event loops share, and its streams, which such a call
 * doesn't need; those cost more than the rest of a block.
 */
@NullMarked
package dev.inlay.pages.wire;

import org.jspecify.annotations.NullMarked;
