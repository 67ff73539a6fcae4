package dev.inlay.launcher.backup;

import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.server.Service;
import dev.inlay.launcher.server.Setup;
import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;

/**
 * Writes one backup. The caller holds the stack's lock, so no server starts meanwhile.
 *
 * @param databaseRuns whether PostgreSQL does; if not, its files are copied as they lie
 */
public record Backup(Setup setup, boolean databaseRuns) {
  static final String SITE = "site";
  private static final Duration STATEMENT_LIMIT = Duration.ofMinutes(10);

  /** The file appears whole or not at all, and only its owner can read it. */
  public void write(Path file) throws IOException {
    Path target = file.toAbsolutePath().normalize();
    check(target);
    Path draft = Files.createTempFile(target.resolve("..").normalize(), ".inlay-backup", null);
    Path links = root().resolve("backup-links");
    try {
      try (Archive archive = new Archive(Files.newOutputStream(draft))) {
        fill(archive, links);
      } catch (SQLException e) {
        throw new LaunchException("PostgreSQL could not be backed up: " + e.getMessage(), e);
      }
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, target);
    } finally {
      Files.deleteIfExists(draft);
      Trees.delete(links);
    }
  }

  private void check(Path target) {
    if (Files.exists(target)) {
      throw new LaunchException(target + " exists. A backup overwrites nothing; give a new name.");
    }
    if (!Files.isDirectory(target.resolve("..").normalize())) {
      throw new LaunchException("The folder for " + target + " does not exist.");
    }
    if (!Files.isDirectory(root().resolve(BaseBackup.CLUSTER))) {
      throw new LaunchException(root() + " holds no database, so there is nothing to back up.");
    }
  }

  private void fill(Archive archive, Path links) throws IOException, SQLException {
    Path cluster = root().resolve(BaseBackup.CLUSTER);
    if (databaseRuns) {
      try (Connection connection = setup.superuser(STATEMENT_LIMIT)) {
        BaseBackup database = new BaseBackup(connection, cluster);
        BaseBackup.End end = database.copy(archive);
        addFiles(archive, links);
        database.addLog(archive, end);
      }
    } else {
      archive.tree(BaseBackup.CLUSTER, cluster, path -> true);
      addFiles(archive, links);
    }
    archive.tree(
        "state", root().resolve("state"), path -> path.toString().matches("(?!run\\.).*\\.json"));
    addSiteFolder(archive);
    archive.text(Contents.ENTRY, Json.write(Contents.now()));
  }

  private void addFiles(Archive archive, Path links) throws IOException {
    Still files = Still.take(root().resolve("files"), links.resolve("files"), Backup::isAnAddons);
    // Kafka changes its indexes and checkpoints in place, and rebuilds them if they are missing.
    Still kafka =
        Still.take(
            root().resolve("kafka"),
            links.resolve("kafka"),
            name ->
                !name.matches(".*(index|-checkpoint|\\.lock|_cleanshutdown|\\.tmp|\\.deleted)"));
    files.addTo(archive, "files");
    kafka.addTo(archive, "kafka");
  }

  /** A service's own folder holds only what it rebuilds, as search does its index from Kafka. */
  private static boolean isAnAddons(String file) {
    return Service.with(Service.Trait.INTERNAL).stream()
        .noneMatch(service -> file.startsWith(service.name()));
  }

  /** Media and themes are served from a folder that {@code --site} named. */
  private void addSiteFolder(Archive archive) throws IOException {
    Path folder = Path.of(setup.run().siteFolder());
    for (String part : List.of("apps", "themes")) {
      if (!folder.equals(setup.installation().demoSite())
          && Files.isDirectory(folder.resolve(part))) {
        archive.tree(SITE + "/" + part, folder.resolve(part).toRealPath(), path -> true);
      }
    }
  }

  private Path root() {
    return setup.data().root();
  }
}
