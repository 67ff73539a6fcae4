package dev.inlay.polls.screen;

/**
 * Where a visitor stands in one poll, as the templates read it.
 *
 * @param choice the number of the option voted for, or 0
 * @param results whether they may see how the votes are shared
 */
record Standing(boolean member, boolean voted, int choice, boolean results) {
  static Standing guest(boolean results) {
    return new Standing(false, false, 0, results);
  }

  static Standing undecided(boolean results) {
    return new Standing(true, false, 0, results);
  }

  static Standing votedFor(int option) {
    return new Standing(true, true, option, true);
  }
}
