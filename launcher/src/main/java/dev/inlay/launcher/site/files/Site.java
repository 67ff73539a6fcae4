package dev.inlay.launcher.site.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * All that a site folder says.
 *
 * @param themes parents before their children
 * @param warnings files that were read, though perhaps not as their author meant
 */
public record Site(
    Path folder, List<Addon> addons, List<Theme> themes, List<App> apps, List<String> warnings) {
  /** The key of an option's value that names a variable. No language is called this. */
  public static final String FROM_ENVIRONMENT = "fromEnvironment";

  /**
   * An addon at an address, in a bundle, or with neither one that is installed already.
   *
   * @param name null if only its manifest says
   */
  public record Addon(
      @Nullable String name,
      String place,
      @Nullable String url,
      @Nullable Path bundle,
      @Nullable Document schemaOverride) {}

  /** A theme, with its files by their paths within it. */
  public record Theme(String name, @Nullable String parent, SortedMap<String, Path> files) {}

  /**
   * One app.
   *
   * @param permissions null if the files leave them alone
   * @param options by addon
   * @param files its media and language packs, by their paths within it
   */
  public record App(
      String name,
      Document settings,
      Map<String, Zone> zones,
      Map<String, Document> menus,
      @Nullable Document permissions,
      Map<String, Document> options,
      SortedMap<String, Path> files) {}

  /**
   * One zone, and its pages with their translations.
   *
   * @param settings null if the files leave them alone
   */
  public record Zone(
      String place, @Nullable Document settings, SortedMap<String, Document> pages) {}

  /** A file as messages name it. */
  public String nameOf(Path file) {
    return folder.relativize(file).toString();
  }
}
