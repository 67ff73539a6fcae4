package dev.inlay.contracts.language;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Recognises English texts, and gives them in one language. A text that it doesn't know comes back
 * as it is. All text is plain, and what fills a gap is never read as a pattern.
 */
public final class Phrasebook {
  public static final Phrasebook EMPTY = of(Map.of());

  private static final int MAX_LENGTH = 4_000;

  /** For one text and all its parts. Each is one pass over that part for each phrase at most. */
  private static final int MAX_LOOKUPS = 64;

  private final Map<String, String> keys;
  private final List<Phrase> phrases;
  private final Function<String, @Nullable String> strings;

  private Phrasebook(
      Map<String, String> keys, List<Phrase> phrases, Function<String, @Nullable String> strings) {
    this.keys = keys;
    this.phrases = phrases;
    this.strings = strings;
  }

  /** Knows these English strings, by their keys. It translates nothing until {@link #in}. */
  public static Phrasebook of(Map<String, String> english) {
    Map<String, String> keys = new HashMap<>();
    List<Phrase> phrases = new ArrayList<>();
    new TreeMap<>(english)
        .forEach(
            (key, text) -> {
              Phrase phrase = Phrase.parse(key, text);
              if (keys.putIfAbsent(text, key) == null && phrase != null) {
                phrases.add(phrase);
              }
            });
    phrases.sort(Comparator.comparingInt(Phrase::length).reversed());
    return new Phrasebook(keys, phrases, key -> null);
  }

  /** The same phrases in the language of these strings, by key. It copies nothing. */
  public Phrasebook in(Function<String, @Nullable String> language) {
    return new Phrasebook(keys, phrases, language);
  }

  /** The translation of the string that is just this text, with no gap filled; null if none is. */
  public @Nullable String exactly(String english) {
    String key = keys.get(english);
    return key == null ? null : strings.apply(key);
  }

  public String say(String english) {
    return english.length() > MAX_LENGTH ? english : new Search().read(english).text();
  }

  /** As {@link Fault#describe}. Its value stays as it is, whatever it holds. */
  public String say(Fault fault) {
    String field = fault.field().contains(" ") ? say(fault.field()) : fault.field();
    String expected = say(fault.expected());
    return fault.value() == null
        ? fill("{1} is missing, expected {2}", field, expected)
        : fill("{1} is '{2}', expected {3}", field, fault.value(), expected);
  }

  /** A problem's detail. */
  public String say(Problem problem) {
    List<Fault> faults = problem.errors();
    return !faults.isEmpty() && problem.detail().equals(Problem.of(400, faults).detail())
        ? faults.stream().map(this::say).collect(Collectors.joining("; "))
        : say(problem.detail());
  }

  private String fill(String pattern, String... parts) {
    return Message.format(requireNonNullElse(exactly(pattern), pattern), List.of(parts));
  }

  /** A translation, and how many characters of the original it accounts for. */
  private record Reading(String text, int known) {}

  /** Several phrases may fit a text. The one that accounts for most of it, parts included, wins. */
  private final class Search {
    private int lookups;

    Reading read(String text) {
      String whole = exactly(text);
      if (whole != null && !text.contains("{1}")) {
        return new Reading(whole, text.length());
      }
      Reading best = new Reading(text, 0);
      if (++lookups > MAX_LOOKUPS) {
        return best;
      }
      for (Phrase phrase : phrases) {
        List<String> parts = phrase.match(text);
        String translation = parts == null ? null : strings.apply(phrase.key());
        if (parts != null && translation != null) {
          Reading reading = read(phrase, parts, translation);
          if (reading.known() > best.known() && reading.text().length() <= 2 * MAX_LENGTH) {
            best = reading;
          }
        }
      }
      return best;
    }

    private Reading read(Phrase phrase, List<String> parts, String translation) {
      List<String> arguments = new ArrayList<>();
      int known = phrase.length();
      for (int gap = 0; gap < parts.size(); gap++) {
        String part = parts.get(gap);
        Reading inner = phrase.mayNest(gap, part) ? read(part) : new Reading(part, 0);
        arguments.add(inner.text());
        known += inner.known();
      }
      return new Reading(Message.format(translation, arguments), known);
    }
  }
}
