package dev.inlay.launcher.site.apply;

import dev.inlay.launcher.site.files.Site;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What a theme and its ancestors in the files will add to the layouts that the server knows.
 *
 * @param base the nearest of them that the files don't give a parent; the server knows the rest
 */
record ThemeLine(String base, Set<String> layouts) {

  static ThemeLine of(Site site, String name) {
    Map<String, Site.Theme> left =
        site.themes().stream().collect(Collectors.toMap(Site.Theme::name, theme -> theme));
    Set<String> layouts = new TreeSet<>();
    String base = name;
    for (Site.Theme theme = left.remove(name); theme != null; theme = left.remove(theme.parent())) {
      addLayouts(theme, layouts);
      base = theme.parent() == null ? theme.name() : theme.parent();
    }
    Optional.ofNullable(left.get("default")).ifPresent(theme -> addLayouts(theme, layouts));
    return new ThemeLine(base, layouts);
  }

  private static void addLayouts(Site.Theme theme, Set<String> layouts) {
    theme.files().keySet().stream()
        .filter(path -> path.matches("layouts/.+\\.html"))
        .forEach(
            path ->
                layouts.add(path.substring("layouts/".length(), path.length() - ".html".length())));
  }
}
