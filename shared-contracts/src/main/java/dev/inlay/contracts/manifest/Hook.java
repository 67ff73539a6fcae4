package dev.inlay.contracts.manifest;

import dev.inlay.contracts.json.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An addon's answer to a hook point.
 *
 * @param order lower comes first among the answers; then the addons' names decide
 */
public record Hook(String path, int order) {
  /** The points that Inlay defines. An addon's is named {@code addon:point}. */
  public static final List<String> BUILT_IN =
      List.of(
          "admin_menu",
          "checklist",
          "feeds",
          "preview",
          "profile_links",
          "search",
          "sitemap",
          "statistics");

  private static final Pattern OF_ADDON = Pattern.compile(Names.SLUG + ":" + Names.IDENTIFIER);

  static Map<String, Hook> readAll(Field hooks) {
    Map<String, Hook> read = new LinkedHashMap<>();
    hooks
        .entries()
        .forEach(
            (point, hook) -> {
              if (!BUILT_IN.contains(point) && !OF_ADDON.matcher(point).matches()) {
                hook.fault("addon:point as its key, or one of " + String.join(", ", BUILT_IN));
              }
              hook.allowing("path", "order");
              read.put(point, new Hook(PathReader.callback(hook.get("path")), order(hook)));
            });
    return Collections.unmodifiableMap(read);
  }

  static int order(Field entry) {
    return entry.get("order").integer(-1_000_000, 1_000_000, 0);
  }
}
