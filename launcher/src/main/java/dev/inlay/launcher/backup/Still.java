package dev.inlay.launcher.backup;

import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A folder as a crash would leave it, for files that are only added, appended to and deleted. Hard
 * links keep its files while they are archived, and their lengths cut off what is appended.
 */
record Still(Path links, SortedMap<String, Long> lengths) {
  private static final int ATTEMPTS = 50;

  /** Begins again if a file goes meanwhile, since what replaces it may not have been listed. */
  static Still take(Path folder, Path links, Predicate<String> wanted) throws IOException {
    for (int attempt = 1; ; attempt++) {
      Trees.delete(links);
      try {
        return new Still(
            links, Files.isDirectory(folder) ? link(folder, links, wanted) : new TreeMap<>());
      } catch (IOException e) {
        boolean vanished =
            e instanceof NoSuchFileException
                || (e.getCause() != null && e.getCause().getCause() instanceof NoSuchFileException);
        if (!vanished || attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private static SortedMap<String, Long> link(Path folder, Path links, Predicate<String> wanted)
      throws IOException {
    SortedMap<String, Long> lengths = new TreeMap<>();
    Path root = folder.toRealPath();
    for (Path path : Trees.walk(root)) {
      String name = root.relativize(path).toString();
      if (Files.isDirectory(path)) {
        Files.createDirectories(links.resolve(name));
      } else if (wanted.test(name)) {
        lengths.put(name, Files.size(keep(path, links.resolve(name))));
      }
    }
    return lengths;
  }

  private static Path keep(Path file, Path link) throws IOException {
    try {
      return Files.createLink(link, file);
    } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
      return Files.copy(file, link);
    }
  }

  void addTo(Archive archive, String name) throws IOException {
    for (Map.Entry<String, Long> file : lengths.entrySet()) {
      archive.file(name + "/" + file.getKey(), links.resolve(file.getKey()), file.getValue());
    }
  }
}
