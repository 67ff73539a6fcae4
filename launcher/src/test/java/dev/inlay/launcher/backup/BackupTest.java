package dev.inlay.launcher.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.server.Installation;
import dev.inlay.launcher.server.Setup;
import dev.inlay.launcher.support.PrivateFiles;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
  @TempDir Path root;
  private Path zip;
  private Setup setup;
  private DataFolder other;

  @BeforeEach
  void fill() throws IOException {
    zip = root.resolve("a backup.zip");
    other = new DataFolder(root.resolve("other"));
    Path site = root.resolve("my site");
    setup =
        new Setup(
            new Installation(root),
            new DataFolder(root.resolve("data")),
            new Run(Map.of(), Map.of(), site.toString()));
    Files.createDirectories(root.resolve("data/postgres/data/pg_notify"));
    write("data/postgres/data/base/1", "rows ".repeat(2_000));
    write("data/files/content/ab/een.pdf", "upload");
    write("data/kafka/data/topic-0/0.log", "events");
    write("data/kafka/data/topic-0/0.index", "rebuilt");
    write("data/redis/appendonly.aof", "sessions");
    write("data/state/run.json", "{}");
    write("data/state/secrets.json", "{\"values\":{}}");
    write("data/state/site.json", Json.write(Map.of("folder", site.toString())));
    write("my site/apps/main/media/logo.svg", "<svg/>");
    new Backup(setup, false).write(zip);
  }

  @Test
  void aRestore_bringsTablesFilesEventsAndSecrets_butNoSessionsOrPorts() throws IOException {
    try (Restore restore = Restore.unpack(zip, other)) {
      assertThat(restore.apply()).isEmpty();
    }
    assertThat(
            Trees.walk(other.root()).stream()
                .filter(Files::isRegularFile)
                .map(file -> other.root().relativize(file).toString()))
        .containsExactlyInAnyOrder(
            "postgres/data/base/1",
            "files/content/ab/een.pdf",
            "kafka/data/topic-0/0.log",
            "state/secrets.json",
            "state/site.json",
            "restored-site/apps/main/media/logo.svg");
    assertThat(other.root().resolve("postgres/data/pg_notify")).isEmptyDirectory();
    assertThat(Files.getPosixFilePermissions(zip))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(Files.readString(other.root().resolve("state/site.json"))).contains("my site");
  }

  @Test
  void whatWasThere_isSetAside_andALostSiteFolderComesFromTheBackup() throws IOException {
    write("data/files/content/later.pdf", "later");
    Trees.delete(root.resolve("my site"));
    try (Restore restore = Restore.unpack(zip, setup.data())) {
      assertThat(restore.apply().orElseThrow().resolve("files/content/later.pdf"))
          .hasContent("later");
    }
    assertThat(root.resolve("data/files/content/later.pdf")).doesNotExist();
    assertThat(root.resolve("data/redis")).doesNotExist();
    assertThat(Files.readString(root.resolve("data/state/site.json"))).contains("restored-site");
  }

  @Test
  void aBackupThatIsCutOrChanged_isRefused() throws IOException {
    byte[] whole = Files.readAllBytes(zip);
    Files.write(zip, Arrays.copyOf(whole, whole.length - 40));
    assertThatThrownBy(() -> Restore.unpack(zip, other)).hasMessageContaining("is damaged");

    int rows = new String(whole, ISO_8859_1).indexOf("base/1") + "base/1".length();
    whole[rows + 20] ^= 1;
    Files.write(zip, whole);
    assertThatThrownBy(() -> Restore.unpack(zip, other)).hasMessageContaining("is damaged");
    assertThat(other.root()).isEmptyDirectory();
  }

  @Test
  void aBackup_overwritesNothing() {
    assertThatThrownBy(() -> new Backup(setup, false).write(zip)).hasMessageContaining("exists");
  }

  @Test
  void aStill_keepsWhatIsDeletedLater_andNotWhatIsAppended() throws IOException {
    Path log = write("live/log", "one");
    Path gone = write("live/gone", "kept");
    Still still = Still.take(root.resolve("live"), root.resolve("links"), name -> true);
    Files.writeString(log, " two", StandardOpenOption.APPEND);
    Files.delete(gone);
    try (Archive archive = new Archive(Files.newOutputStream(zip))) {
      still.addTo(archive, "x");
    }
    try (ZipFile read = new ZipFile(zip.toFile())) {
      assertThat(read.getInputStream(read.getEntry("x/log"))).hasContent("one");
      assertThat(read.getInputStream(read.getEntry("x/gone"))).hasContent("kept");
    }
  }

  private Path write(String name, String text) throws IOException {
    return PrivateFiles.write(root.resolve(name), text);
  }
}
