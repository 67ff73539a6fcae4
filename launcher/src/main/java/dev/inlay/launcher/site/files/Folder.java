package dev.inlay.launcher.site.files;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads the files below one root, and notes what is wrong with them. */
public final class Folder {
  private static final Pattern LITTER =
      Pattern.compile(
          "\\..*|#.*#|~\\$.*|.*(~|\\.(bak|orig|rej|swp|tmp))|Thumbs\\.db|desktop\\.ini|__MACOSX",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern CONFIG = Pattern.compile("(?i)\\.ya?ml$");
  private static final String LAST = "environment";

  // Far above any limit of the API. It only keeps a stray video from filling the memory.
  private static final long MAX_BYTES = 32_000_000;
  private static final int MAX_DEPTH = 32;

  final Path root;
  final List<String> faults = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  Folder(Path root) {
    this.root = root;
  }

  /** A folder's entries by name, without hidden files and editors' backups. */
  static List<Path> entries(Path folder) throws IOException {
    return Trees.list(folder).stream().filter(entry -> !isLitter(nameOf(entry))).toList();
  }

  /** Whether a file or a folder of this name is passed over. */
  public static boolean isLitter(String name) {
    return LITTER.matcher(name).matches();
  }

  static String nameOf(Path entry) {
    return String.valueOf(entry.getFileName());
  }

  static boolean isConfig(Path entry) {
    return CONFIG.matcher(nameOf(entry)).find() && !Files.isDirectory(entry);
  }

  /** The folders in one that holds nothing else. A file beside them would be lost silently. */
  List<Path> folders(Path parent) throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Path entry : entries(parent)) {
      if (Files.isDirectory(entry)) {
        folders.add(entry);
      } else {
        fault(entry, "expected only folders in " + name(parent));
      }
    }
    return folders;
  }

  /** Every file below a folder, by its path from there. */
  SortedMap<String, Path> filesUnder(Path folder) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      collect(folder, "", files, entry -> true);
    }
    return files;
  }

  /** The same for files that will be served, which a link must not bring in from elsewhere. */
  SortedMap<String, Path> servedUnder(Path parent, String... folders) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    for (String name : folders) {
      Path folder = parent.resolve(name);
      if (Files.isDirectory(folder)) {
        Path real = folder.toRealPath();
        collect(folder, name + "/", files, entry -> isWithin(real, entry));
      }
    }
    return files;
  }

  private boolean isWithin(Path real, Path entry) {
    try {
      if (entry.toRealPath().startsWith(real)
          && !(Files.isSymbolicLink(entry)
              && entry.resolve("..").normalize().toRealPath().startsWith(entry.toRealPath()))) {
        return true;
      }
      warnings.add(name(entry) + " is left out: it links out of its folder, or back to it");
    } catch (IOException broken) {
      warnings.add(name(entry) + " is left out: it can't be read (" + broken + ")");
    }
    return false;
  }

  private void collect(Path folder, String prefix, Map<String, Path> files, Predicate<Path> wanted)
      throws IOException {
    for (Path entry : entries(folder).stream().filter(wanted).toList()) {
      if (!Files.isDirectory(entry)) {
        files.put(prefix + nameOf(entry), entry);
      } else if (root.relativize(entry).getNameCount() > MAX_DEPTH) {
        fault(entry, "nested too deep; does a link lead back to its own folder?");
      } else {
        collect(entry, prefix + nameOf(entry) + "/", files, wanted);
      }
    }
  }

  /**
   * A folder's config files in the order in which they merge: by name, and the environment's last.
   */
  List<Path> configFiles(Path folder) throws IOException {
    Map<String, Path> byStem =
        new TreeMap<>(
            Comparator.comparing((String stem) -> stem.equalsIgnoreCase(LAST))
                .thenComparing(String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Comparator.naturalOrder()));
    for (Path file : entries(folder).stream().filter(Folder::isConfig).toList()) {
      Path twin = byStem.putIfAbsent(CONFIG.matcher(nameOf(file)).replaceFirst(""), file);
      if (twin != null) {
        fault(file, "stands beside " + nameOf(twin) + "; keep one");
      }
    }
    return List.copyOf(byStem.values());
  }

  /** A folder's config files as one document; empty if it has none. */
  Optional<Document> config(Path folder) throws IOException {
    return configFiles(folder).stream()
        .map(file -> yaml(file).filter(this::isObject).orElseGet(() -> Document.empty(name(file))))
        .reduce(Document::merge);
  }

  Optional<Document> yaml(Path file) {
    return parse(file, text -> Document.parse(name(file), text));
  }

  /** Notes a fault unless it is an object. */
  boolean isObject(Document document) {
    if (!document.body().isObject()) {
      faults.add(document.place() + ": expected settings as 'name: value' lines");
    }
    return document.body().isObject();
  }

  /** Empty, and a fault, if the file can't be read or its parser throws a problem. */
  <T> Optional<T> parse(Path file, Function<String, T> parser) {
    try {
      if (Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES) {
        return Optional.of(parser.apply(decode(file)));
      }
      fault(file, "expected a plain file of at most " + MAX_BYTES / 1_000_000 + " MB");
    } catch (ProblemException e) {
      fault(file, e.problem().detail());
    } catch (IOException e) {
      fault(file, "can't be read (" + e + ")");
    }
    return Optional.empty();
  }

  private String decode(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String text = TextDecoder.decode(bytes);
    // One character for each byte, though not ASCII: the decoder had to guess a code page.
    if (text.length() == bytes.length && text.chars().anyMatch(c -> c > 127)) {
      warnings.add(name(file) + " is not UTF-8, and was read as Windows-1252; save it as UTF-8");
    }
    int stray = text.indexOf('\uFFFD');
    if (stray >= 0) {
      long line = text.substring(0, stray + 1).lines().count();
      warnings.add(name(file) + " has a broken character on line " + line);
    }
    return text;
  }

  String name(Path file) {
    return root.relativize(file).toString();
  }

  void fault(Path file, String cause) {
    faults.add(name(file) + ": " + cause);
  }
}
