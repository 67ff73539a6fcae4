/**
 * The screens and the block that {@code inlay.yaml} declares. Inlay caches the block under its
 * poll's tag, and a vote purges that tag, so a voter sees the new count at once.
 */
@NullMarked
package dev.inlay.polls.screen;

import org.jspecify.annotations.NullMarked;
