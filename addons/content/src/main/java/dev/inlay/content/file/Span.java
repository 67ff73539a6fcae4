package dev.inlay.content.file;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A run of a file's bytes. */
record Span(long start, long length) {
  private static final Pattern RANGE = Pattern.compile("(?i)bytes=\\s*(\\d{0,18})-(\\d{0,18})\\s*");

  /**
   * What a {@code Range} header asks for; null for the whole. Its length is 0 if it is past the
   * end.
   */
  static @Nullable Span asked(@Nullable String header, long size) {
    Matcher range = RANGE.matcher(requireNonNullElse(header, ""));
    if (!range.matches() || (range.group(1).isEmpty() && range.group(2).isEmpty())) {
      return null;
    }
    if (range.group(1).isEmpty()) {
      long length = Math.min(size, Long.parseLong(range.group(2)));
      return new Span(size - length, length);
    }
    long start = Long.parseLong(range.group(1));
    long last = range.group(2).isEmpty() ? Long.MAX_VALUE : Long.parseLong(range.group(2));
    return last < start ? null : new Span(start, Math.max(0, Math.min(last, size - 1) - start + 1));
  }

  /** As HTTP writes it, with both ends included. */
  String bounds() {
    return start + "-" + (start + length - 1);
  }
}
