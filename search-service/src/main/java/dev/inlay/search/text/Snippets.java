package dev.inlay.search.text;

import dev.inlay.contracts.text.Html;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks the part of a text that shows best why it was found, as HTML with {@code mark}s. */
public final class Snippets {
  private static final int LENGTH = 220;
  private static final int LEAD_WORDS = 6;
  private static final int MAX_READ = 20_000;

  private Snippets() {}

  public static String of(String whole, String language, Typed typed) {
    List<Typed.Term> terms = typed.wanted();
    int offset = whole.length() > MAX_READ ? firstSight(whole, terms) : 0;
    String text =
        whole.substring(
            offset, Math.min(whole.length(), offset + (terms.isEmpty() ? 2 * LENGTH : MAX_READ)));
    List<Words.Word> words = Words.of(text);
    Stemmer stemmer = new Stemmer(language);
    List<BitSet> matches = terms.stream().map(term -> find(term, words, stemmer)).toList();
    BitSet marked = new BitSet();
    matches.forEach(marked::or);

    int first = Math.max(0, bestStart(words, matches, marked) - LEAD_WORDS);
    int start = first == 0 || text.length() <= LENGTH ? 0 : words.get(first).start();
    int end = endOf(text, words, start);
    return (offset + start > 0 ? "… " : "")
        + html(text, words, marked, start, end)
        + (offset + end < whole.length() ? " …" : "");
  }

  /** Where to start reading a long text. A plain scan is far cheaper than splitting all of it. */
  private static int firstSight(String text, List<Typed.Term> terms) {
    for (Typed.Term term : terms) {
      Matcher sight =
          Pattern.compile(
                  term.first().lower(),
                  Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
              .matcher(text);
      if (sight.find()) {
        int start = Math.max(0, sight.start() - LENGTH);
        return start > 0 && Character.isLowSurrogate(text.charAt(start)) ? start - 1 : start;
      }
    }
    return 0;
  }

  private static BitSet find(Typed.Term term, List<Words.Word> words, Stemmer stemmer) {
    String wanted = term.first().folded();
    List<String> stems = stemmer.stems(term.first());
    BitSet found = new BitSet();
    for (int i = 0; i < words.size(); i++) {
      Words.Word word = words.get(i);
      boolean matches =
          switch (term.kind()) {
            // Stemming is the cost of a snippet, and a stem keeps its word's first letter.
            case WORD ->
                word.folded().charAt(0) == wanted.charAt(0)
                    && !Collections.disjoint(stems, stemmer.stems(word));
            case PREFIX -> word.folded().startsWith(wanted);
            case PHRASE -> startsAt(words, i, term.words());
          };
      if (matches) {
        found.set(i, i + term.words().size());
      }
    }
    return found;
  }

  private static boolean startsAt(List<Words.Word> words, int at, List<Words.Word> phrase) {
    for (int i = 0; i < phrase.size(); i++) {
      if (at + i >= words.size() || !words.get(at + i).folded().equals(phrase.get(i).folded())) {
        return false;
      }
    }
    return true;
  }

  /** The marked word after which the most terms are in sight. */
  private static int bestStart(List<Words.Word> words, List<BitSet> matches, BitSet marked) {
    int best = 0;
    int most = 0;
    for (int i = marked.nextSetBit(0);
        i >= 0 && most < matches.size();
        i = marked.nextSetBit(i + 1)) {
      int seen = 0;
      for (BitSet match : matches) {
        int next = match.nextSetBit(i);
        seen += next >= 0 && words.get(next).end() - words.get(i).start() < LENGTH * 2 / 3 ? 1 : 0;
      }
      if (seen > most) {
        best = i;
        most = seen;
      }
    }
    return best;
  }

  private static int endOf(String text, List<Words.Word> words, int start) {
    int end = start + LENGTH;
    if (end >= text.length()) {
      return text.length();
    }
    for (Words.Word word : words) {
      if (word.start() < end && word.end() >= end && word.start() > start) {
        return word.start();
      }
    }
    return Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end;
  }

  private static String html(
      String text, List<Words.Word> words, BitSet marked, int start, int end) {
    StringBuilder html = new StringBuilder();
    int at = start;
    for (int i = marked.nextSetBit(0); i >= 0; i = marked.nextSetBit(i + 1)) {
      Words.Word word = words.get(i);
      if (word.start() >= start && word.end() <= end) {
        html.append(Html.escape(text.substring(at, word.start())));
        html.append("<mark>")
            .append(Html.escape(text.substring(word.start(), word.end())))
            .append("</mark>");
        at = word.end();
      }
    }
    return html.append(Html.escape(text.substring(at, end)))
        .toString()
        .replace("</mark><mark>", "")
        .strip();
  }
}
