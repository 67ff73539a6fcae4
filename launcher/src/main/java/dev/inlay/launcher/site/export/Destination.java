package dev.inlay.launcher.site.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The folder that an export goes to. */
public final class Destination implements AutoCloseable {
  /** All that an export writes at the top. Anything else there is somebody else's. */
  private static final List<String> OWN =
      List.of("addons.yaml", "addons.yml", "bundles", "apps", "themes");

  private final Path folder;
  private final Path staging;
  private final Set<String> written = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();

  private Destination(Path folder, Path staging) {
    this.folder = folder;
    this.staging = staging;
  }

  public static Destination open(Path folder, boolean replace) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new LaunchException(folder + " is a file, expected a folder.");
    }
    Optional<String> taken =
        OWN.stream().filter(name -> Files.exists(folder.resolve(name))).findFirst();
    if (taken.isPresent() && !replace) {
      throw new LaunchException(
          folder + " already has " + taken.get() + ". Name another folder, or give --replace.");
    }
    return new Destination(
        folder, Files.createTempDirectory(Files.createDirectories(folder), ".export-"));
  }

  void write(String path, String text) throws IOException {
    write(path, text.getBytes(UTF_8));
  }

  void write(String path, byte[] content) throws IOException {
    Path file = staging.resolve(path).normalize();
    if (!file.startsWith(staging)) {
      throw new LaunchException("The server names a file outside the site: " + path);
    }
    if (!written.add(path.toLowerCase(Locale.ROOT))) {
      warnings.add(
          path
              + " differs from another file only in letter case, which not every disk tells apart");
    }
    Files.createDirectories(file.resolve("..").normalize());
    Files.write(file, content, StandardOpenOption.CREATE_NEW);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Moves the files into place, and says how many they are. */
  public int commit() throws IOException {
    keepEnvironments();
    for (String name : OWN) {
      Trees.delete(folder.resolve(name));
      if (Files.exists(staging.resolve(name))) {
        Files.move(staging.resolve(name), folder.resolve(name));
      }
    }
    return written.size();
  }

  /** Those of the apps and zones that are still there. */
  private void keepEnvironments() throws IOException {
    Path apps = folder.resolve("apps");
    for (Path file : Files.isDirectory(apps) ? Trees.walk(apps) : List.<Path>of()) {
      Path kept = staging.resolve(folder.relativize(file));
      if (String.valueOf(file.getFileName()).matches("environment\\.ya?ml")
          && Files.isDirectory(kept.resolve("..").normalize())
          && !Files.exists(kept)) {
        Files.copy(file, kept, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
      }
    }
  }

  @Override
  public void close() throws IOException {
    Trees.delete(staging);
  }
}
