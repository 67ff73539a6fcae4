package dev.inlay.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.PrivateFiles;
import dev.inlay.launcher.support.Trees;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that has been unpacked and checked beside a stack's data, which it has not touched. */
public final class Restore implements AutoCloseable {
  /** What a backup replaces. Ports, logs and the copies of the programs stay. */
  private static final List<String> PARTS =
      List.of("postgres", "kafka", "redis", "files", "state/secrets.json", "state/site.json");

  private final DataFolder data;
  private final Path unpacked;
  private final Contents contents;

  private Restore(DataFolder data, Path unpacked, Contents contents) {
    this.data = data;
    this.unpacked = unpacked;
    this.contents = contents;
  }

  public static boolean wouldReplace(DataFolder data) {
    return PARTS.stream().anyMatch(part -> Files.exists(data.root().resolve(part)));
  }

  public static Restore unpack(Path file, DataFolder data) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new LaunchException(file + " is no file. Expected one that 'backup' has written.");
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Contents contents = contentsOf(zip, file);
      Path into = Files.createTempDirectory(PrivateFiles.folder(data.root()), "restoring-");
      try {
        for (ZipEntry entry : zip.stream().toList()) {
          extract(zip, entry, into);
        }
      } catch (IOException e) {
        Trees.delete(into);
        throw e;
      }
      return new Restore(data, into, contents);
    } catch (ZipException | EOFException | UncheckedIOException e) {
      throw new LaunchException(
          "%s is damaged, or is no backup (%s). Nothing was changed."
              .formatted(file, e.getMessage()),
          e);
    }
  }

  private static Contents contentsOf(ZipFile zip, Path file) throws IOException {
    ZipEntry entry = zip.getEntry(Contents.ENTRY);
    if (entry == null) {
      throw new ZipException("it has no " + Contents.ENTRY);
    }
    Contents contents =
        Json.read(new String(zip.getInputStream(entry).readNBytes(1 << 16), UTF_8), Contents.class);
    if (contents.format() != Contents.FORMAT) {
      throw new LaunchException(
          "%s has format %d, expected %d. Restore it with the release that made it."
              .formatted(file, contents.format(), Contents.FORMAT));
    }
    if (!Contents.thisPlatform().equals(contents.platform())) {
      throw new LaunchException(
          "%s was made on %s, and PostgreSQL's files from there don't fit %s."
              .formatted(file, contents.platform(), Contents.thisPlatform()));
    }
    return contents;
  }

  private static void extract(ZipFile zip, ZipEntry entry, Path into) throws IOException {
    Path target = into.resolve(entry.getName()).normalize();
    if (!target.startsWith(into)) {
      throw new ZipException(entry.getName() + " leads out of the data folder");
    }
    Files.createDirectories(
        entry.isDirectory() ? target : target.resolve("..").normalize(),
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    if (entry.isDirectory()) {
      return;
    }
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      Files.copy(in, target);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " fails its checksum");
      }
    }
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
    // PostgreSQL syncs its own files when it recovers.
    if (!entry.getName().startsWith(BaseBackup.CLUSTER)) {
      try (FileChannel written = FileChannel.open(target, StandardOpenOption.WRITE)) {
        written.force(true);
      }
    }
  }

  /** When the backup was made. */
  public String made() {
    return contents.made();
  }

  /** Puts it in place while nothing runs. Returns the folder that keeps what was there, if any. */
  public Optional<Path> apply() throws IOException {
    Path aside = data.root().resolve("replaced-" + Instant.now().toEpochMilli());
    for (String part : PARTS) {
      move(data.root().resolve(part), aside.resolve(part));
    }
    adoptSiteFolder(aside);
    for (String part : PARTS) {
      move(unpacked.resolve(part), data.root().resolve(part));
    }
    return Optional.of(aside).filter(Files::exists);
  }

  /**
   * A site folder of the user's is never written to. Where it is gone, the backup's copy serves.
   */
  private void adoptSiteFolder(Path aside) throws IOException {
    Path history = unpacked.resolve("state/site.json");
    Path copy = unpacked.resolve(Backup.SITE);
    if (Files.exists(copy)
        && Files.exists(history)
        && Documents.parseJson(Files.readString(history)) instanceof ObjectNode state) {
      Path place = data.root().resolve("restored-site");
      move(place, aside.resolve(place.getFileName()));
      move(copy, place);
      if (!Files.isDirectory(Path.of(state.path("folder").asText()))) {
        PrivateFiles.write(history, state.put("folder", place.toString()).toPrettyString());
      }
    }
  }

  private static void move(Path from, Path to) throws IOException {
    if (Files.exists(from)) {
      PrivateFiles.folder(to.resolve("..").normalize());
      Files.move(from, to);
    }
  }

  @Override
  public void close() throws IOException {
    Trees.delete(unpacked);
  }
}
