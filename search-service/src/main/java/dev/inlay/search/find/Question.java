package dev.inlay.search.find;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import dev.inlay.search.document.DocumentReader;
import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Label;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A search as it was asked.
 *
 * @param filters for each label, the values of which a hit must have one
 * @param dates null for any date, or none
 * @param details whether to count facets, and say more of each hit
 */
public record Question(
    String text,
    Map<Label, List<String>> filters,
    Clause.@Nullable Dated dates,
    boolean byDate,
    int offset,
    int limit,
    boolean details) {
  /** How far into the results one can page. */
  public static final int MAX_OFFSET = 1_000;

  public static final int DEFAULT_LIMIT = 10;

  private static final int MAX_LIMIT = 100;
  private static final int MAX_VALUES = 20;
  private static final int MAX_VALUE = 255;
  private static final Map<String, Label> FILTERS =
      Map.of(
          "type",
          Label.TYPE,
          "zone",
          Label.ZONE,
          "author",
          Label.AUTHOR,
          "written",
          Label.LANGUAGE);

  /**
   * Reads a query string. An empty value is no value, since that is what a form sends.
   *
   * @throws ProblemException with status 400 and every fault. No {@code q} is ever one.
   */
  public static Question read(Query asked) {
    Query query =
        new Query(asked.pairs().stream().filter(pair -> !pair.value().isBlank()).toList());
    List<Fault> faults = new ArrayList<>();
    Map<Label, List<String>> filters = new EnumMap<>(Label.class);
    FILTERS.forEach(
        (name, label) -> {
          List<String> values = query.all(name).stream().map(String::strip).toList();
          if (values.size() > MAX_VALUES
              || values.stream().anyMatch(value -> value.length() > MAX_VALUE)) {
            faults.add(
                new Fault(
                    name,
                    String.join(", ", values),
                    "at most " + MAX_VALUES + " values of up to " + MAX_VALUE + " characters"));
          } else if (!values.isEmpty()) {
            filters.put(label, values);
          }
        });
    Question question =
        new Question(
            requireNonNullElse(query.first("q"), ""),
            filters,
            dates(query, faults),
            choice(query, "sort", "relevance", "date", faults),
            number(query, "offset", 0, MAX_OFFSET, 0, faults),
            number(query, "limit", 1, MAX_LIMIT, DEFAULT_LIMIT, faults),
            choice(query, "details", "false", "true", faults));
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(400, faults));
    }
    return question;
  }

  /** Whether it narrows the documents by anything but their text. */
  public boolean isFiltered() {
    return !filters.isEmpty() || dates != null;
  }

  private static Clause.@Nullable Dated dates(Query query, List<Fault> faults) {
    Long from = date(query, "from", faults);
    Long to = date(query, "to", faults);
    if (from == null && to == null) {
      return null;
    }
    long restOfDay =
        String.valueOf(query.first("to")).contains("T") ? 0 : Duration.ofDays(1).toMillis() - 1;
    return new Clause.Dated(
        requireNonNullElse(from, Long.MIN_VALUE), to == null ? Long.MAX_VALUE : to + restOfDay);
  }

  private static @Nullable Long date(Query query, String name, List<Fault> faults) {
    String text = query.first(name);
    Long date = text == null ? null : DocumentReader.parseDate(text.strip());
    if (text != null && date == null) {
      faults.add(new Fault(name, text, "a date such as 2026-03-01"));
    }
    return date;
  }

  private static boolean choice(
      Query query, String name, String off, String on, List<Fault> faults) {
    String value = requireNonNullElse(query.first(name), off);
    if (!value.equals(off) && !value.equals(on)) {
      faults.add(new Fault(name, value, off + " or " + on));
    }
    return value.equals(on);
  }

  private static int number(
      Query query, String name, int min, int max, int fallback, List<Fault> faults) {
    String text = query.first(name);
    int value = text == null ? fallback : text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
    if (value < min || value > max) {
      faults.add(new Fault(name, text, "a whole number from " + min + " to " + max));
    }
    return value;
  }
}
