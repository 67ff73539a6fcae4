package dev.inlay.contracts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query string's pairs, in order, with repeated keys kept. */
public record Query(List<Pair> pairs) {
  public static final Query EMPTY = new Query(List.of());

  /** A decoded key and value. */
  public record Pair(String key, String value) {}

  public Query {
    pairs = List.copyOf(pairs);
  }

  /** Parses what follows the question mark of a request target. */
  public static Query parse(@Nullable String raw) {
    if (raw == null || raw.isEmpty()) {
      return EMPTY;
    }
    List<Pair> pairs = new ArrayList<>();
    for (String pair : raw.replace('+', ' ').split("&", -1)) {
      int equals = pair.indexOf('=');
      if (equals >= 0) {
        pairs.add(
            new Pair(
                Percent.decodeOctets(pair.substring(0, equals)),
                Percent.decodeOctets(pair.substring(equals + 1))));
      } else if (!pair.isEmpty()) {
        pairs.add(new Pair(Percent.decodeOctets(pair), ""));
      }
    }
    return new Query(pairs);
  }

  public @Nullable String first(String key) {
    for (Pair pair : pairs) {
      if (pair.key().equals(key)) {
        return pair.value();
      }
    }
    return null;
  }

  public List<String> all(String key) {
    return pairs.stream().filter(pair -> pair.key().equals(key)).map(Pair::value).toList();
  }

  /** With a pair added at the end, unless the value is null. */
  public Query with(String key, @Nullable String value) {
    return value == null ? this : with(new Query(List.of(new Pair(key, value))));
  }

  public Query with(Query more) {
    return more.pairs.isEmpty()
        ? this
        : new Query(Stream.concat(pairs.stream(), more.pairs.stream()).toList());
  }

  public Query withoutFirst(String key) {
    String value = first(key);
    if (value == null) {
      return this;
    }
    List<Pair> rest = new ArrayList<>(pairs);
    rest.remove(new Pair(key, value));
    return new Query(rest);
  }

  public Query without(Predicate<String> keys) {
    return pairs.isEmpty()
        ? this
        : new Query(pairs.stream().filter(pair -> !keys.test(pair.key())).toList());
  }

  /** In the order of its keys. The values of one key keep their order, which has meaning. */
  public Query sorted() {
    return pairs.size() < 2
        ? this
        : new Query(pairs.stream().sorted(Comparator.comparing(Pair::key)).toList());
  }

  /** As a cache sees it: sorted, and without the parameters that only track a visitor. */
  public Query forCache() {
    return without(key -> key.startsWith("utm_") || key.equals("gclid") || key.equals("fbclid"))
        .sorted();
  }

  /** Encoded, with its question mark; empty if there are no pairs. */
  public String suffix() {
    StringBuilder out = new StringBuilder();
    for (Pair pair : pairs) {
      out.append(out.isEmpty() ? '?' : '&').append(Percent.encode(pair.key()));
      out.append('=').append(Percent.encode(pair.value()));
    }
    return out.toString();
  }
}
