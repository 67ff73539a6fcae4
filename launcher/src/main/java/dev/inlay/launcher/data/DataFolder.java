package dev.inlay.launcher.data;

import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Lock;
import dev.inlay.launcher.support.PrivateFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** The layout of one stack's data. */
public record DataFolder(Path root) {
  public DataFolder {
    root = root.toAbsolutePath().normalize();
  }

  /** A folder for one purpose or one server, created if need be. */
  public Path folder(String name) throws IOException {
    return PrivateFiles.folder(PrivateFiles.folder(root).resolve(name));
  }

  public Path logFile(String process) {
    return root.resolve("logs").resolve(process + ".log");
  }

  /** Keeps other commands from starting or stopping this stack's processes. */
  public Lock lock(Duration limit) throws IOException, InterruptedException {
    return Lock.take(
        folder("state").resolve("lock"),
        limit,
        "Another command is starting or stopping this stack. Wait for it, or see '%s'."
            .formatted(command("status")));
  }

  /** A command on this stack, as the user would type it. */
  public String command(String words) {
    String typed = System.getProperty("inlay.command", "./inlay") + " " + words;
    if (root.equals(Path.of(".inlay").toAbsolutePath())) {
      return typed;
    }
    String path = root.toString();
    String quoted =
        path.matches("[\\w./-]+") ? path : '"' + path.replaceAll("[\"$`\\\\]", "\\\\$0") + '"';
    return typed + " --data " + quoted;
  }

  <T> Optional<T> read(String name, Class<T> type) throws IOException {
    Path file = stateFile(name);
    try {
      return Optional.of(Json.read(Files.readString(file), type));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (UncheckedIOException e) {
      throw new LaunchException(
          file + " is damaged. Restore it from a backup, or start anew with another --data.", e);
    }
  }

  void write(String name, Object value) throws IOException {
    folder("state");
    PrivateFiles.write(stateFile(name), Json.tree(value).toPrettyString() + "\n");
  }

  private Path stateFile(String name) {
    return root.resolve("state").resolve(name + ".json");
  }
}
