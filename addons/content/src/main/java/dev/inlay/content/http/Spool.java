package dev.inlay.content.http;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The folder in which uploads wait to be checked. */
@Singleton
public final class Spool {
  private final Path folder;

  Spool(@ConfigProperty(name = "inlay.data-folder") Path data) throws IOException {
    folder = Files.createDirectories(data.resolve("incoming"));
  }

  Path folder() {
    return folder;
  }

  /** Deletes what a crash left. Replicas share the folder, so only its age can tell. */
  public void sweep() throws IOException {
    long old = Instant.now().minus(Duration.ofHours(2)).toEpochMilli();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toFile().lastModified() < old).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
