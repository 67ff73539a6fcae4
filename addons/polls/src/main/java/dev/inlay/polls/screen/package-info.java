/**
 * The screens and the block. The block and a poll's screen are live, since they differ for a guest,
 * a member who may vote, and one who has. Inlay caches the list under a tag that each counted vote
 * purges, so a voter sees the new count at once.
 */
@NullMarked
package dev.inlay.polls.screen;

import org.jspecify.annotations.NullMarked;
