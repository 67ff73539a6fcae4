package dev.inlay.pages.routing;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A link that names its target, not its address: {@code zone:page:type:id:key=value#anchor}. Parts
 * may be left off the end or left empty, and are percent-decoded.
 *
 * @param zone a name, {@link #SELF} or {@link #SEARCH}
 * @param page a name, {@link #SELF}, or empty for the zone's default page
 * @param anchor as written, with its hash sign; empty if there is none
 */
public record PageLink(
    String zone,
    String page,
    @Nullable String screen,
    @Nullable String id,
    List<String> args,
    Query query,
    String anchor) {
  /** What marks a page-link in an attribute or a header. */
  public static final String SCHEME = "inlay:";

  static final String SELF = "_SELF";
  static final String SEARCH = "_SEARCH";

  /** Every text is some page-link, though it may lead nowhere. */
  public static PageLink parse(String text) {
    int hash = text.indexOf('#');
    String anchor = hash < 0 ? "" : "#" + Percent.encodeIllegal(text.substring(hash + 1));
    List<String> places = new ArrayList<>();
    List<Query.Pair> pairs = new ArrayList<>();
    for (String part : (hash < 0 ? text : text.substring(0, hash)).split(":", -1)) {
      int equals = part.indexOf('=');
      if (equals > 0) {
        pairs.add(
            new Query.Pair(
                Percent.decode(part.substring(0, equals)),
                Percent.decode(part.substring(equals + 1))));
      } else {
        places.add(Percent.decode(part));
      }
    }
    return new PageLink(
        requireNonNullElse(at(places, 0), Catalog.ROOT_ZONE),
        requireNonNullElse(at(places, 1), ""),
        at(places, 2),
        at(places, 3),
        places.stream().skip(4).filter(arg -> !arg.isEmpty()).toList(),
        new Query(pairs),
        anchor);
  }

  private static @Nullable String at(List<String> places, int index) {
    return index < places.size() && !places.get(index).isEmpty() ? places.get(index) : null;
  }
}
