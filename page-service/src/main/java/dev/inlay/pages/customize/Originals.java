package dev.inlay.pages.customize;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.text.Percent;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.files.SeenFiles;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.files.SiteFiles;
import dev.inlay.pages.files.ThemeSettings;
import dev.inlay.pages.media.AddonFiles;
import dev.inlay.pages.world.World;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a theme can override, and the text that it would. */
@Singleton
final class Originals {
  private static final Pattern CALL_SITE = Pattern.compile("@.*(\\.[a-z]+)$");
  private static final int MAX_LISTED = 500;

  private final World world;
  private final AddonFiles addonFiles;
  private final SeenFiles seen;

  Originals(World world, AddonFiles addonFiles, SeenFiles seen) {
    this.world = world;
    this.addonFiles = addonFiles;
    this.seen = seen;
  }

  /** Whether a theme's file is one whose original is kept track of. */
  static boolean isOverride(String path) {
    return FilePath.LAYOUT.fits(path)
        || FilePath.TEMPLATE.fits(path)
        || (FilePath.MEDIA.fits(path) && path.endsWith(".css"));
  }

  /** The addon that a path names; null if it names none that is installed. */
  @Nullable Addon ownerOf(String path) {
    String[] parts = path.split("/", 3);
    return parts.length < 3 ? null : world.everyAddon().get(parts[1]);
  }

  /**
   * The addon's text, else what the theme inherits. Empty if there is none, or its addon is down.
   */
  Future<Optional<String>> of(SiteFiles files, String theme, String override) {
    if (!isOverride(override)) {
      return Future.succeededFuture(Optional.empty());
    }
    String path = CALL_SITE.matcher(override).replaceFirst("$1");
    Addon addon = ownerOf(path);
    return (addon == null
            ? Future.succeededFuture(inherited(files, theme, path))
            : ofAddon(addon, path))
        .otherwise("")
        .map(
            text ->
                Optional.of(text.replace("\0", "").replace("\r\n", "\n"))
                    .filter(found -> !found.isEmpty()));
  }

  private static String inherited(SiteFiles files, String theme, String path) {
    String parent = ThemeSettings.of(files, theme).parent();
    return files.theme(requireNonNullElse(parent, theme)).versions(path).stream()
        .filter(
            file ->
                file.content() != null
                    && (parent != null || SiteFiles.originOf(file).equals("bundled")))
        .findFirst()
        .map(SiteFile::text)
        .orElse("");
  }

  private Future<String> ofAddon(Addon addon, String path) {
    String folder =
        path.startsWith("media/") ? addon.manifest().assets() : addon.manifest().templates();
    Future<String> own =
        folder == null
            ? Future.succeededFuture("")
            : fetch(addon, folder + Percent.encodePath(path.split("/", 3)[2]));
    // What is built in answers only what it has, and refuses the rest.
    return (addon.channel().isLocal() ? own.otherwise("") : own)
        .compose(
            text ->
                text.isEmpty() ? seen.sourceOf(addon.name(), path) : Future.succeededFuture(text));
  }

  private Future<String> fetch(Addon addon, String reference) {
    return addonFiles
        .fetch(addon, addon.resolve(reference))
        .map(fetched -> fetched.file() == null ? "" : fetched.file().text());
  }

  /**
   * The paths that a theme has or inherits, those that addons list, and those they were seen to
   * use.
   */
  Future<SortedSet<String>> paths(SiteFiles files, String theme) {
    Map<String, Addon> addons = world.everyAddon();
    List<Future<List<String>>> found = new ArrayList<>();
    found.add(
        seen.all()
            .map(
                all ->
                    all.stream()
                        .filter(file -> addons.containsKey(file.addon()))
                        .map(SeenFiles.Seen::path)
                        .toList()));
    addons.values().forEach(addon -> found.add(listedBy(addon)));
    return Future.all(found)
        .map(
            all ->
                Stream.concat(
                        files.theme(theme).byPath().keySet().stream(),
                        found.stream().flatMap(paths -> paths.result().stream()))
                    .filter(Originals::isOverride)
                    .collect(Collectors.toCollection(TreeSet::new)));
  }

  private Future<List<String>> listedBy(Addon addon) {
    return fetch(addon, addon.manifest().templates() + "index.txt")
        .otherwise("")
        .map(
            index ->
                index
                    .lines()
                    .map(String::strip)
                    .filter(Names.TEMPLATE.asMatchPredicate())
                    .limit(MAX_LISTED)
                    .map(
                        name ->
                            "templates/"
                                + addon.name()
                                + "/"
                                + name.replaceFirst("\\.html$", "")
                                + ".html")
                    .toList());
  }
}
