package dev.inlay.launcher.server;

import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Lock;
import dev.inlay.launcher.support.PrivateFiles;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Unpacked programs, shared by all of a user's stacks and never changed once complete. */
record Cache(Path root) {
  private static final Duration WAIT = Duration.ofMinutes(15);

  /** Fills an empty folder. */
  interface Recipe {
    void fill(Path folder) throws IOException, InterruptedException;
  }

  static Cache ofUser() {
    Map<String, String> environment = System.getenv();
    Path named = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
    Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    Path base = named.isAbsolute() ? named : home.toAbsolutePath().resolve(".cache");
    return new Cache(base.resolve("inlay"));
  }

  /** The folder made from these artifacts, whose file names hold their versions. */
  Path get(String name, List<Path> artifacts, Consumer<String> progress, Recipe recipe)
      throws IOException, InterruptedException {
    String versions = artifacts.stream().map(Path::getFileName).toList().toString();
    Path folder = root.resolve(name + "-" + Integer.toHexString(versions.hashCode()));
    Path complete = folder.resolve(".complete");
    if (Files.exists(complete)) {
      return folder;
    }
    progress.accept("unpacking");
    String busy = "Another stack has been filling " + folder + " for too long. Stop it and retry.";
    createRoot();
    try (Lock unused = Lock.take(Path.of(folder + ".lock"), WAIT, busy)) {
      if (!Files.exists(complete)) {
        Trees.delete(folder);
        recipe.fill(Files.createDirectory(folder));
        Files.createFile(complete);
      }
    }
    return folder;
  }

  private void createRoot() {
    try {
      PrivateFiles.folder(root);
    } catch (IOException e) {
      throw new LaunchException(
          "Can't create " + root + ". Set XDG_CACHE_HOME to a folder that you may write to.", e);
    }
  }
}
