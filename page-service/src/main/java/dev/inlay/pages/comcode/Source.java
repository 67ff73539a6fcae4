package dev.inlay.pages.comcode;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A document's text, with one kind of line ending. */
final class Source {
  private static final int SHOWN = 60;

  final String text;
  private final int[] lineEnds;

  Source(String written) {
    text = written.replace("\r\n", "\n").replace('\r', '\n');
    lineEnds = IntStream.range(0, text.length()).filter(at -> text.charAt(at) == '\n').toArray();
  }

  int lineOf(int at) {
    int found = Arrays.binarySearch(lineEnds, at);
    return (found < 0 ? -found - 1 : found) + 1;
  }

  /** The character at an offset; a new line outside the text. */
  char at(int at) {
    return at >= 0 && at < text.length() ? text.charAt(at) : '\n';
  }

  /** A stretch, shortened for a warning. */
  String quote(int from, int to) {
    return to - from > SHOWN ? text.substring(from, from + SHOWN) + "…" : text.substring(from, to);
  }
}
