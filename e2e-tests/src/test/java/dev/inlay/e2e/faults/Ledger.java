package dev.inlay.e2e.faults;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Numbered writes of one kind. Each that was acknowledged must turn up wherever it belongs. */
final class Ledger {
  /** Makes, or looks for, the write of one number. It throws if that did not work. */
  interface Step {
    void run(int number) throws Exception;
  }

  private final Step write;
  private final Step find;
  private final List<Integer> acknowledged = new CopyOnWriteArrayList<>();

  /** How many of them, from the first on, have been found. */
  private int found;

  private int last;

  Ledger(Step write, Step find) {
    this.write = write;
    this.find = find;
  }

  void writeNext() throws Exception {
    int number = ++last;
    write.run(number);
    acknowledged.add(number);
  }

  int size() {
    return acknowledged.size();
  }

  /** Throws unless the first so many acknowledged writes have been found. */
  synchronized void requireFirst(int count) throws Exception {
    for (; found < count; found++) {
      find.run(acknowledged.get(found));
    }
  }

  /** Looks for all so far, so that a recovery's time is not that of looking for a backlog. */
  void keepUp() {
    try {
      requireFirst(size());
    } catch (Exception | AssertionError notYet) {
      // The next recovery looks again, and has a deadline.
    }
  }

  /** Has every write looked for again, in case a later fault has undone it. */
  synchronized void forgetFindings() {
    found = 0;
  }
}
