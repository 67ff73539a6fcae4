/**
 * Polls and their votes, in the addon's own tables. A vote is one increment in the database, so
 * votes that arrive together all count. What leaves this package is a {@link
 * dev.inlay.polls.poll.Tally}, with the arithmetic done, since a template can do none.
 */
@NullMarked
package dev.inlay.polls.poll;

import org.jspecify.annotations.NullMarked;
