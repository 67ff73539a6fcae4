package dev.inlay.content.http;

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
