package dev.inlay.polls.poll;

import java.util.List;

/** A poll and its results so far. */
public record Tally(long id, String question, long votes, List<Share> options) {
  /**
   * An option's part of the votes.
   *
   * @param number its place in the poll, from 1, which a vote names
   * @param percent rounded, so a poll's may not add up to 100
   */
  public record Share(int number, String label, long votes, long percent) {}

  static Tally of(Poll poll) {
    long total = poll.options.stream().mapToLong(option -> option.votes).sum();
    List<Share> shares = poll.options.stream().map(option -> share(option, total)).toList();
    return new Tally(poll.id, poll.question, total, shares);
  }

  private static Share share(PollOption option, long total) {
    long percent = total == 0 ? 0 : Math.round(100.0 * option.votes / total);
    return new Share(option.number, option.label, option.votes, percent);
  }
}
