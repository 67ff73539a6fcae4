package dev.inlay.pages.media;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The bytes that a {@code Range} header asks for. A length of zero can't be satisfied. */
record ByteRange(long start, long length) {
  private static final Pattern SINGLE = Pattern.compile("(?i)bytes=([0-9]{0,18})-([0-9]{0,18})");

  /** Null if the whole file should be sent: RFC 9110 lets a server ignore any range it dislikes. */
  static @Nullable ByteRange parse(@Nullable String header, long size) {
    Matcher range = SINGLE.matcher(header == null ? "" : header.strip());
    if (!range.matches() || (range.group(1).isEmpty() && range.group(2).isEmpty())) {
      return null;
    }
    if (range.group(1).isEmpty()) {
      long suffix = Math.min(Long.parseLong(range.group(2)), size);
      return new ByteRange(size - suffix, suffix);
    }
    long first = Long.parseLong(range.group(1));
    long last = range.group(2).isEmpty() ? Long.MAX_VALUE : Long.parseLong(range.group(2));
    return last < first
        ? null
        : new ByteRange(first, Math.max(0, Math.min(last, size - 1) - first + 1));
  }

  String contentRange(long size) {
    return length == 0
        ? "bytes */" + size
        : "bytes " + start + "-" + (start + length - 1) + "/" + size;
  }
}
