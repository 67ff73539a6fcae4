package dev.inlay.pages.files;

import dev.inlay.kit.service.QuietLog;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Builds an index from folders on disk. Every method blocks. */
final class FolderScanner {
  private static final QuietLog LOG = new QuietLog(FolderScanner.class);
  private static final int MAX_DEPTH = 32;
  private static final long MAX_TEMPLATE = 1 << 20;

  private final Map<String, SiteFile> before;
  private final NavigableMap<String, SiteFile> found = new TreeMap<>();

  FolderScanner(Map<String, SiteFile> before) {
    this.before = before;
  }

  NavigableMap<String, SiteFile> found() {
    return found;
  }

  /** Adds each app's media and language packs, and each theme's settings, media and templates. */
  void addSite(Path site) throws IOException {
    for (Path app : children(site.resolve("apps"))) {
      add("apps/" + app.getFileName() + "/media/", app.resolve("media"), false);
      add("apps/" + app.getFileName() + "/languages/", app.resolve("languages"), true);
    }
    for (Path theme : children(site.resolve("themes"))) {
      Path settings = theme.resolve(ThemeSettings.FILE);
      if (Files.isRegularFile(settings) && Files.size(settings) <= MAX_TEMPLATE) {
        addFile(
            "themes/" + theme.getFileName() + "/" + ThemeSettings.FILE,
            settings.toRealPath(),
            Files.readAttributes(settings, BasicFileAttributes.class),
            true);
      }
      for (String kind : List.of("media", "layouts", "templates")) {
        add(
            "themes/" + theme.getFileName() + "/" + kind + "/",
            theme.resolve(kind),
            !kind.equals("media"));
      }
    }
  }

  /**
   * Adds a folder's files, but for hidden ones and links that leave it. The first of a name wins.
   */
  void add(String prefix, Path folder, boolean templates) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    Path root = folder.toRealPath();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        MAX_DEPTH,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
              throws IOException {
            boolean enter =
                directory.equals(root)
                    || (!isHidden(directory) && directory.toRealPath().startsWith(root));
            return enter ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            try {
              if (attributes.isRegularFile()
                  && !isHidden(file)
                  && file.toRealPath().startsWith(root)) {
                addFile(
                    prefix + root.relativize(file).toString().replace(File.separatorChar, '/'),
                    file.toRealPath(),
                    attributes,
                    templates);
              }
              return FileVisitResult.CONTINUE;
            } catch (IOException unreadable) {
              return visitFileFailed(file, unreadable);
            }
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            LOG.warn("The file " + file + " is not served: " + failure, "none");
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private void addFile(String name, Path path, BasicFileAttributes attributes, boolean template)
      throws IOException {
    if (template && attributes.size() > MAX_TEMPLATE) {
      throw new IOException("a template may have at most " + MAX_TEMPLATE + " bytes");
    }
    if (!found.containsKey(name)) {
      SiteFile known = before.get(name);
      boolean same = known != null && path.equals(known.path()) && known.matches(attributes);
      found.put(name, same ? known : SiteFile.read(name, path, attributes, template));
    }
  }

  private static boolean isHidden(Path path) {
    return path.getFileName().toString().startsWith(".");
  }

  private static List<Path> children(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.filter(child -> !isHidden(child)).toList();
    }
  }
}
