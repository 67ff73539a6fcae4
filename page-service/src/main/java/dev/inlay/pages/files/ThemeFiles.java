package dev.inlay.pages.files;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A theme's files, with those that it inherits.
 *
 * @param lineage the theme, its parent and so on, down to the default theme
 * @param byPath each version of each file, best first
 * @param forCallSites the paths, cut at their {@code @}, that have an override for one call site
 */
public record ThemeFiles(
    List<String> lineage, Map<String, List<SiteFile>> byPath, Set<String> forCallSites) {
  public static final String DEFAULT = "default";

  static ThemeFiles of(SiteFiles files, String name) {
    Set<String> lineage = new LinkedHashSet<>();
    String theme = name;
    while (!theme.equals(DEFAULT) && lineage.add(theme)) {
      theme = requireNonNullElse(ThemeSettings.of(files, theme).parent(), DEFAULT);
    }
    lineage.add(DEFAULT);
    Map<String, List<SiteFile>> byPath = new HashMap<>();
    for (String ancestor : lineage) {
      files
          .under("themes/" + ancestor + "/")
          .forEach(
              (path, versions) ->
                  byPath.computeIfAbsent(path, same -> new ArrayList<>(1)).addAll(versions));
    }
    return new ThemeFiles(
        List.copyOf(lineage),
        byPath,
        byPath.keySet().stream()
            .filter(path -> path.contains("@") && (path.endsWith(".html") || path.endsWith(".css")))
            .map(path -> path.substring(0, path.indexOf('@')))
            .collect(Collectors.toSet()));
  }

  public List<SiteFile> versions(String path) {
    return byPath.getOrDefault(path, List.of());
  }

  public @Nullable SiteFile best(String path) {
    List<SiteFile> versions = versions(path);
    return versions.isEmpty() ? null : versions.get(0);
  }

  /** What may follow the {@code @} of an override that applies somewhere, the most exact first. */
  public static List<String> callSites(String variant, String zone, String page) {
    return variant.isEmpty() ? List.of(zone + "." + page) : List.of(variant, zone + "." + page);
  }
}
