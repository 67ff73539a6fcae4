package dev.inlay.search.lucene;

import dev.inlay.search.index.Engine;
import dev.inlay.search.index.Index;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps indexes in a folder that belongs to one replica. */
public final class LuceneEngine implements Engine {
  private static final Logger LOG = Logger.getLogger(LuceneEngine.class);
  private static final String POINTER = "published";
  private static final String PREFIX = "index-";

  private final Path folder;

  public LuceneEngine(Path folder) {
    this.folder = folder;
  }

  @Override
  public @Nullable Index published() throws IOException {
    Path pointer = folder.resolve(POINTER);
    if (!Files.exists(pointer)) {
      return null;
    }
    try {
      return LuceneIndex.open(this, folder.resolve(Files.readString(pointer).strip()));
    } catch (org.apache.lucene.store.LockObtainFailedException taken) {
      throw new IOException(
          folder + " is in use by another replica. Give each its own inlay.data-folder.", taken);
    } catch (IOException | RuntimeException damaged) {
      LOG.warnf("The index in %s can't be used, and is built again: %s", folder, damaged);
      return null;
    }
  }

  @Override
  public Index create(String name) throws IOException {
    // Never the folder of an earlier attempt, which may be damaged or still be answering.
    return LuceneIndex.create(
        this, Files.createTempDirectory(Files.createDirectories(folder), PREFIX + name + "-"));
  }

  void publish(Path index) throws IOException {
    Path draft =
        Files.writeString(folder.resolve(POINTER + ".draft"), index.getFileName().toString());
    IOUtils.fsync(draft, false);
    Files.move(draft, folder.resolve(POINTER), StandardCopyOption.ATOMIC_MOVE);
    IOUtils.fsync(folder, true);
    try (Stream<Path> all = Files.list(folder)) {
      IOUtils.rm(
          all.filter(
                  other ->
                      other.getFileName().toString().startsWith(PREFIX) && !other.equals(index))
              .toArray(Path[]::new));
    }
  }
}
