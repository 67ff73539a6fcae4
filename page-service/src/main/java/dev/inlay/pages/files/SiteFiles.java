package dev.inlay.pages.files;

import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.pages.language.Pack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The index. Names are paths within the site folder. Files that came through the API are under
 * {@code api/} and hide the folder's, which hide those under {@code bundled/}. The extra folders
 * are under {@code extra/}.
 */
public final class SiteFiles implements Snapshot {
  public static final String API = "api/";
  static final String BUNDLED = "bundled/";
  static final String EXTRA = "extra/";

  private static final List<String> ORIGINS = List.of(API, "", BUNDLED);

  private final long revision;
  private final NavigableMap<String, SiteFile> byName;

  /** Bounded by the themes that exist or that apps name. */
  private final Map<String, ThemeFiles> themes = new ConcurrentHashMap<>();

  /** Bounded by the packs that exist. */
  private final Map<String, Pack> packs = new ConcurrentHashMap<>();

  public SiteFiles(long revision, NavigableMap<String, SiteFile> byName) {
    this.revision = revision;
    this.byName = byName;
  }

  @Override
  public long revision() {
    return revision;
  }

  NavigableMap<String, SiteFile> byName() {
    return byName;
  }

  /** Where a file of the index came from: {@code api}, {@code folder} or {@code bundled}. */
  public static String originOf(SiteFile file) {
    return file.name().startsWith(API)
        ? "api"
        : file.name().startsWith(BUNDLED) ? "bundled" : "folder";
  }

  /** The files below a folder, by their paths within it, each with its versions, best first. */
  public SortedMap<String, List<SiteFile>> under(String folder) {
    SortedMap<String, List<SiteFile>> found = new TreeMap<>();
    for (String origin : ORIGINS) {
      String prefix = origin + folder;
      byName
          .subMap(prefix, prefix + Character.MAX_VALUE)
          .forEach(
              (name, file) ->
                  found
                      .computeIfAbsent(name.substring(prefix.length()), path -> new ArrayList<>(1))
                      .add(file));
    }
    return found;
  }

  /** The best version of a file; null if there is none. */
  public @Nullable SiteFile get(String name) {
    for (String origin : ORIGINS) {
      SiteFile file = byName.get(origin + name);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  /** The names of the themes. */
  public Set<String> themes() {
    return under("themes/").keySet().stream()
        .filter(path -> path.contains("/"))
        .map(path -> path.substring(0, path.indexOf('/')))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A theme with all that it inherits. One that doesn't exist has just the default's files. */
  public ThemeFiles theme(String name) {
    ThemeFiles known = themes.get(name);
    return known != null ? known : themes.computeIfAbsent(name, same -> ThemeFiles.of(this, name));
  }

  /** A media file of the app, else of its theme. */
  public @Nullable SiteFile media(String app, String theme, String path) {
    String name = "apps/" + app + "/media/" + path;
    SiteFile own = byName.get(API + name);
    own = own != null ? own : byName.get(name);
    return own != null ? own : theme(theme).best("media/" + path);
  }

  public @Nullable SiteFile extra(String path) {
    return byName.get(EXTRA + path);
  }

  /** An app's strings in one language: those from the API, over those in the folder. */
  public Pack pack(String app, String language) {
    String name = packName(app, language);
    return get(name) == null ? Pack.EMPTY : packs.computeIfAbsent(name, this::readPack);
  }

  public static String packName(String app, String language) {
    return "apps/" + app + "/languages/" + language + ".ini";
  }

  private Pack readPack(String name) {
    Map<String, String> strings = new HashMap<>();
    Stream.of(byName.get(name), byName.get(API + name))
        .filter(Objects::nonNull)
        .forEach(file -> strings.putAll(Pack.parse(file.text()).strings()));
    return new Pack(strings, List.of());
  }
}
