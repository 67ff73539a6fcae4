package dev.inlay.search.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a visitor typed. Every text is some query, and its size is bounded: what is past a limit is
 * left out.
 *
 * @param text as far as it was read
 */
public record Typed(String text, List<Term> terms) {
  private static final int MAX_CHARACTERS = 500;
  private static final int MAX_WORDS = 32;
  private static final int MAX_PREFIXES = 3;
  private static final int MIN_PREFIX = 2;
  private static final Pattern CHUNK =
      Pattern.compile("(-?)(?:[\"“”„]([^\"“”„]*+)[\"“”„]?|([^\\s\\p{Z}\"“”„]++))");

  /** How a term is matched. */
  public enum Kind {
    /** Any form of one word. */
    WORD,
    /** Any word that starts so. */
    PREFIX,
    /** Just these words, in this order. */
    PHRASE
  }

  /** Something that a document must have, or must lack. Its words' places are in the whole text. */
  public record Term(Kind kind, List<Words.Word> words, boolean excluded) {
    public Words.Word first() {
      return words.get(0);
    }
  }

  public static Typed parse(String typed) {
    String text = typed.substring(0, Math.min(typed.length(), MAX_CHARACTERS));
    List<Words.Word> all = Words.of(text).stream().limit(MAX_WORDS).toList();
    List<Term> terms = new ArrayList<>();
    for (Matcher chunk = CHUNK.matcher(text); chunk.find(); ) {
      int start = chunk.start();
      int end = chunk.end();
      List<Words.Word> words =
          all.stream().filter(word -> word.start() >= start && word.start() < end).toList();
      if (words.isEmpty()) {
        continue;
      }
      boolean excluded = !chunk.group(1).isEmpty();
      if (chunk.group(2) != null || (excluded && words.size() > 1)) {
        terms.add(new Term(Kind.PHRASE, words, excluded));
      } else {
        addLoose(terms, words, excluded, text);
      }
    }
    return new Typed(text, List.copyOf(terms));
  }

  /** The same, with the last word taken for one that is still being typed. */
  public static Typed unfinished(String typed) {
    return parse(typed.endsWith(" ") ? typed : typed + "*");
  }

  private static void addLoose(
      List<Term> terms, List<Words.Word> words, boolean excluded, String text) {
    int from = 0;
    while (from < words.size()) {
      Words.Word first = words.get(from);
      int to = from + 1;
      while (first.unspaced()
          && to < words.size()
          && words.get(to).unspaced()
          && words.get(to).start() == words.get(to - 1).end()) {
        to++;
      }
      boolean prefix =
          text.startsWith("*", first.end())
              && first.folded().length() >= MIN_PREFIX
              && terms.stream().filter(term -> term.kind() == Kind.PREFIX).count() < MAX_PREFIXES;
      Kind kind = first.unspaced() ? Kind.PHRASE : prefix ? Kind.PREFIX : Kind.WORD;
      terms.add(new Term(kind, words.subList(from, to), excluded));
      from = to;
    }
  }

  /** The terms that a document must have. */
  public List<Term> wanted() {
    return terms.stream().filter(term -> !term.excluded()).toList();
  }
}
