package dev.inlay.pages.api;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.api.Requests;
import org.jspecify.annotations.Nullable;

/** Reads the numbers that name revisions and lines of the audit log. */
final class Numbers {
  private Numbers() {}

  static long read(String field, String text, String expected) {
    if (!text.matches("[0-9]{1,18}")) {
      throw new ProblemException(400, new Fault(field, text, expected));
    }
    return Long.parseLong(text);
  }

  /** The number below which a list that is newest first goes on. */
  static long before(@Nullable String cursor) {
    return cursor == null
        ? Long.MAX_VALUE
        : read("cursor", Requests.after(cursor), "the 'next' of an earlier page");
  }
}
