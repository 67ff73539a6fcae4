/**
 * Polls and their votes, in the addon's own tables. A vote is one statement, which records the
 * voter and raises the count, so of votes that arrive together exactly one for each member counts.
 * What leaves this package is a {@link dev.inlay.polls.poll.Tally}, with the arithmetic done, since
 * a template can do none.
 */
@NullMarked
package dev.inlay.polls.poll;

import org.jspecify.annotations.NullMarked;
