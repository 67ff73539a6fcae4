package dev.inlay.deploy.release;

import dev.inlay.deploy.layout.Item;
import dev.inlay.deploy.layout.Layout;
import dev.inlay.launcher.server.Installation;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** What the Maven profile {@code release} runs. */
public final class Release {
  private final TarArchiveOutputStream tar;
  private final String top;
  private final Map<Path, Item> jars = new HashMap<>();

  private Release(TarArchiveOutputStream tar, String top) {
    this.tar = tar;
    this.top = top;
  }

  /** Takes the checkout's folder and the version. */
  public static void main(String[] arguments) throws IOException {
    Path home = Path.of(arguments[0]).toAbsolutePath().normalize();
    String top = "inlay-" + arguments[1];
    Path file = Files.createDirectories(home.resolve("deploy/target")).resolve(top + ".tar.gz");
    write(new Layout(new Installation(home)).release(), top, file);
    System.out.printf("Wrote %s (%d MB).%n", file, Files.size(file) / 1_000_000);
  }

  static void write(List<Item> items, String top, Path file) throws IOException {
    GzipParameters quick = new GzipParameters();
    quick.setCompressionLevel(Deflater.BEST_SPEED);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
        TarArchiveOutputStream tar =
            new TarArchiveOutputStream(new GzipCompressorOutputStream(out, quick), "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      Release release = new Release(tar, top + "/");
      for (Item item : items) {
        release.add(item);
      }
    }
  }

  private void add(Item item) throws IOException {
    Item earlier = item.isLibrary() ? jars.putIfAbsent(item.source().getFileName(), item) : null;
    if (earlier != null && Files.mismatch(earlier.source(), item.source()) < 0) {
      TarArchiveEntry link = new TarArchiveEntry(top + item.place(), TarConstants.LF_LINK);
      link.setLinkName(top + earlier.place());
      tar.putArchiveEntry(link);
    } else {
      TarArchiveEntry entry = new TarArchiveEntry(top + item.place());
      entry.setMode(Integer.parseInt(item.isProgram() ? "755" : "644", 8));
      entry.setSize(Files.size(item.source()));
      tar.putArchiveEntry(entry);
      Files.copy(item.source(), tar);
    }
    tar.closeArchiveEntry();
  }
}
