package dev.inlay.pages.comcode;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the ends of the tags in which other tags are not read. They nest within their own kind. */
final class Verbatim {
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)\\[(?:/(code|codebox|tt|no_parse|html)]|(code|codebox|tt|no_parse|html)(?=[\\s=\\]]))");

  private final Map<Integer, Integer> partners = new HashMap<>();
  private final Map<String, TreeSet<Integer>> endTags = new HashMap<>();

  Verbatim(String text) {
    Map<String, Deque<Integer>> open = new HashMap<>();
    for (Matcher mark = MARK.matcher(text); mark.find(); ) {
      boolean closes = mark.group(1) != null;
      String name = mark.group(closes ? 1 : 2).toLowerCase(Locale.ROOT);
      Deque<Integer> waiting = open.computeIfAbsent(name, key -> new ArrayDeque<>());
      if (!closes) {
        waiting.push(mark.start());
        continue;
      }
      endTags.computeIfAbsent(name, key -> new TreeSet<>()).add(mark.start());
      if (!waiting.isEmpty()) {
        partners.put(waiting.pop(), mark.start());
      }
    }
  }

  /** Where such a tag's end tag starts; -1 for any other tag, and for one that is never closed. */
  int endOf(Node.Opening tag) {
    Integer partner = partners.get(tag.at());
    if (partner != null && partner >= tag.end()) {
      return partner;
    }
    TreeSet<Integer> all = endTags.get(tag.name());
    Integer next = all == null ? null : all.ceiling(tag.end());
    return next == null ? -1 : next;
  }
}
