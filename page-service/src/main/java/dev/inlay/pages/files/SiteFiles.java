package dev.inlay.pages.files;

import dev.inlay.contracts.wire.Snapshot;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The index. Names are paths within the site folder; bundled files are under {@code bundled/}, and
 * the extra folders under {@code extra/}.
 */
public record SiteFiles(long revision, NavigableMap<String, SiteFile> byName) implements Snapshot {
  static final String BUNDLED = "bundled/";
  static final String EXTRA = "extra/";

  /** The names below a folder, bundled ones too, with the folder left off. */
  public Stream<String> under(String folder) {
    return Stream.of(folder, BUNDLED + folder)
        .flatMap(
            prefix ->
                byName.subMap(prefix, prefix + Character.MAX_VALUE).keySet().stream()
                    .map(name -> name.substring(prefix.length())));
  }

  /** Each version of a theme's file, best first. */
  public Stream<SiteFile> inTheme(String theme, String path) {
    return Stream.of("themes/" + theme + "/", "themes/default/", BUNDLED + "themes/default/")
        .map(root -> byName.get(root + path))
        .filter(Objects::nonNull);
  }

  /** A media file of the app, else of its theme. */
  public @Nullable SiteFile media(String app, String theme, String path) {
    SiteFile own = byName.get("apps/" + app + "/media/" + path);
    return own != null ? own : inTheme(theme, "media/" + path).findFirst().orElse(null);
  }

  public @Nullable SiteFile extra(String path) {
    return byName.get(EXTRA + path);
  }
}
