package dev.inlay.pages.routing;

import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of an app's custom routes, such as {@code $language[en,nl]/shop/$action/$id}.
 *
 * <p>{@code $zone}, {@code $page}, {@code $action}, {@code $id} and {@code $language} fill those
 * parts of the target, and any other variable is a query parameter. An unconstrained {@code
 * $action} or {@code $id} at the end may be left off, and segments after a final {@code $id} are
 * arguments. Whatever the path doesn't give comes from the route's page-link.
 */
public final class Route {
  /** Literal beats constrained beats free, from left to right; then the shorter route wins. */
  static final Comparator<Route> MOST_SPECIFIC_FIRST = Comparator.comparing(route -> route.rank);

  private static final String LANGUAGE = "language";
  private static final Pattern VARIABLE =
      Pattern.compile("\\$([A-Za-z][A-Za-z0-9_]*)(?:\\[([^\\[\\]]+)])?");
  private static final Pattern LITERAL = Pattern.compile("[^$\\[\\]?#\\p{Cntrl}]+");
  private static final Set<String> TARGET_PARTS = Set.of("zone", "page", "action", "id", LANGUAGE);

  /** A literal has no variable and one value; a free variable has no values. */
  private record Segment(@Nullable String variable, List<String> values) {
    boolean accepts(String value) {
      return values.isEmpty() || values.contains(value);
    }

    boolean isOptional() {
      return values.isEmpty() && ("action".equals(variable) || "id".equals(variable));
    }
  }

  private final List<Segment> segments;
  private final PageLink to;
  private final String rank;

  private Route(List<Segment> segments, PageLink to) {
    this.segments = segments;
    this.to = to;
    this.rank =
        segments.stream()
            .map(
                segment ->
                    segment.variable() == null ? "a" : segment.values().isEmpty() ? "c" : "b")
            .collect(Collectors.joining());
  }

  /**
   * Parses a route.
   *
   * @throws IllegalArgumentException whose message is what was expected of the path
   */
  public static Route parse(String path, String to) {
    List<Segment> segments = new ArrayList<>();
    Set<String> variables = new HashSet<>();
    for (String text : path.replaceAll("^/|/$", "").split("/", -1)) {
      Segment segment = parseSegment(text);
      if (segment.variable() != null && !variables.add(segment.variable())) {
        throw new IllegalArgumentException(
            "each variable once, but $" + segment.variable() + " is repeated");
      }
      segments.add(segment);
    }
    return new Route(List.copyOf(segments), PageLink.parse(to));
  }

  private static Segment parseSegment(String text) {
    Matcher variable = VARIABLE.matcher(text);
    if (variable.matches()) {
      String name = variable.group(1).equals("type") ? "action" : variable.group(1);
      String values = variable.group(2);
      return new Segment(
          name, values == null ? List.of() : List.of(values.strip().split("\\s*,\\s*", -1)));
    }
    if (!LITERAL.matcher(text).matches()
        || !AddressForms.isSegment(text)
        || text.equals(AddressForms.INDEX)) {
      throw new IllegalArgumentException(
          "segments that are each a word, a $variable or a $variable[with,choices]");
    }
    return new Segment(null, List.of(text));
  }

  /** Equal for two routes that match just the same addresses. */
  public List<List<String>> shape() {
    return segments.stream().map(Segment::values).toList();
  }

  /** The languages that this route's {@code $language} lists. */
  Stream<String> languages() {
    return segments.stream()
        .filter(s -> LANGUAGE.equals(s.variable()))
        .flatMap(s -> s.values().stream());
  }

  boolean hasLanguage() {
    return segments.stream().anyMatch(segment -> LANGUAGE.equals(segment.variable()));
  }

  @Nullable Target match(List<String> path, Query query) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      if (i < path.size() ? !segment.accepts(path.get(i)) : !segment.isOptional()) {
        return null;
      }
      if (i < path.size() && segment.variable() != null) {
        values.put(segment.variable(), path.get(i));
      }
    }
    if (path.size() > segments.size() && !endsWithId()) {
      return null;
    }
    Query all = to.query();
    for (Map.Entry<String, String> value : values.entrySet()) {
      all =
          TARGET_PARTS.contains(value.getKey()) ? all : all.with(value.getKey(), value.getValue());
    }
    return new Target(
        values.getOrDefault("zone", to.zone()),
        values.getOrDefault("page", to.page()),
        values.containsKey("action") ? values.get("action") : to.screen(),
        values.containsKey("id") ? values.get("id") : to.id(),
        path.stream().skip(segments.size()).toList(),
        all.with(query),
        values.get(LANGUAGE));
  }

  /** This route's address for a target. Only matching it back shows whether it is right. */
  @Nullable Address write(Target target) {
    List<String> path = new ArrayList<>();
    Query query = target.query();
    for (Query.Pair fixed : to.query().pairs()) {
      query = query.withoutFirst(fixed.key());
    }
    for (Segment segment : segments) {
      String variable = segment.variable();
      String value = variable == null ? segment.values().get(0) : valueOf(variable, target, query);
      if (value == null && segment.isOptional()) {
        break;
      }
      if (value == null || !segment.accepts(value)) {
        return null;
      }
      query =
          variable == null || TARGET_PARTS.contains(variable)
              ? query
              : query.withoutFirst(variable);
      path.add(value);
    }
    path.addAll(target.args());
    return new Address(path, hasLanguage() ? query : AddressForms.language(target).with(query));
  }

  private static @Nullable String valueOf(String variable, Target target, Query query) {
    return switch (variable) {
      case "zone" -> target.zone();
      // Many proxies refuse or decode an encoded slash, so a nested page keeps its usual address.
      case "page" -> target.page().contains("/") ? null : target.page();
      case "action" -> target.screen();
      case "id" -> target.id();
      case LANGUAGE -> target.language();
      default -> query.first(variable);
    };
  }

  private boolean endsWithId() {
    return "id".equals(segments.get(segments.size() - 1).variable());
  }
}
