package dev.inlay.kit.apps;

import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.AppSnapshot.Place;
import dev.inlay.contracts.wire.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The places of all apps, indexed. */
public record AppTable(long revision, Map<String, List<Place>> byHost) implements Snapshot {

  /**
   * An app, and the path below its base path, which starts with a slash. It is claimed unless only
   * {@code *} matched.
   */
  public record Match(Place place, String path, boolean claimed) {}

  public static AppTable of(AppSnapshot snapshot) {
    Map<String, List<Place>> byHost = new HashMap<>();
    for (Place place : snapshot.apps()) {
      place
          .hostnames()
          .forEach(host -> byHost.computeIfAbsent(host, key -> new ArrayList<>()).add(place));
    }
    byHost
        .values()
        .forEach(
            places ->
                places.sort(
                    Comparator.comparing((Place place) -> place.basePath().length()).reversed()));
    return new AppTable(snapshot.revision(), byHost);
  }

  /** The app for a {@code Host} header, with or without its port; null if none claims it. */
  public @Nullable Match match(String authority, String path) {
    return match(authority, path, Set.of());
  }

  /** The same, as if some apps were not there. */
  public @Nullable Match match(String authority, String path, Set<String> declined) {
    String host = hostOf(authority);
    Match match = within(host, path, declined);
    for (int dot = host.indexOf('.', 1);
        match == null && dot > 0;
        dot = host.indexOf('.', dot + 1)) {
      match = within("*" + host.substring(dot), path, declined);
    }
    return match != null ? match : within("*", path, declined);
  }

  public @Nullable Place named(String app) {
    return byHost.values().stream()
        .flatMap(List::stream)
        .filter(place -> place.app().equals(app))
        .findAny()
        .orElse(null);
  }

  private @Nullable Match within(String host, String path, Set<String> declined) {
    for (Place place : byHost.getOrDefault(host, List.of())) {
      if (declined.contains(place.app())) {
        continue;
      }
      String base = place.basePath();
      if (base.equals("/")) {
        return new Match(place, path, !host.equals("*"));
      }
      if (path.equals(base)) {
        return new Match(place, "/", !host.equals("*"));
      }
      if (path.startsWith(base) && path.charAt(base.length()) == '/') {
        return new Match(place, path.substring(base.length()), !host.equals("*"));
      }
    }
    return null;
  }

  /** In lower case, and without its port. */
  public static String hostOf(String authority) {
    int colon = authority.lastIndexOf(':');
    String host = colon > authority.lastIndexOf(']') ? authority.substring(0, colon) : authority;
    return (host.endsWith(".") ? host.substring(0, host.length() - 1) : host)
        .toLowerCase(Locale.ROOT);
  }
}
