package dev.inlay.contracts.language;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An English string with gaps, as a pattern.
 *
 * @param words what stands before, between and after the gaps
 * @param length that of its words together
 */
record Phrase(String key, List<String> words, int length) {
  /** Null unless it has words and gaps, and the gaps count up from {@code {1}}. */
  static @Nullable Phrase parse(String key, String english) {
    List<String> words = new ArrayList<>();
    int from = 0;
    for (int at = english.indexOf("{1}");
        at >= 0 && words.size() < 9;
        at = english.indexOf("{" + (words.size() + 1) + "}", from)) {
      words.add(english.substring(from, at));
      from = at + "{1}".length();
    }
    words.add(english.substring(from));
    int length = words.stream().mapToInt(String::length).sum();
    return words.size() == 1 || length == 0 ? null : new Phrase(key, List.copyOf(words), length);
  }

  /** What a text has in the gaps, each as short as it can be; null if it is another text. */
  @Nullable List<String> match(String text) {
    String last = words.get(words.size() - 1);
    if (text.length() < length || !text.startsWith(words.get(0)) || !text.endsWith(last)) {
      return null;
    }
    List<String> parts = new ArrayList<>();
    int from = words.get(0).length();
    int end = text.length() - last.length();
    for (String word : words.subList(1, words.size() - 1)) {
      int at = text.indexOf(word, from);
      if (at < 0 || at + word.length() > end) {
        return null;
      }
      parts.add(text.substring(from, at));
      from = at + word.length();
    }
    parts.add(text.substring(from, end));
    return parts;
  }

  /**
   * Whether what fills a gap may be a phrase in its turn. In quotes it is someone's value, and a
   * single word is a name, unless it is what a fault expected.
   */
  boolean mayNest(int gap, String part) {
    String before = words.get(gap);
    return !before.endsWith("'") && (part.contains(" ") || before.endsWith("expected "));
  }
}
