package dev.inlay.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;

/** The zip that is being written. */
final class Archive implements AutoCloseable {
  private final ZipOutputStream zip;

  Archive(OutputStream out) {
    zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
    zip.setLevel(Deflater.BEST_SPEED);
  }

  void text(String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(UTF_8));
  }

  /** Adds a file's first bytes, or all that it has. */
  void file(String name, Path file, long length) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      zip.putNextEntry(new ZipEntry(name));
      IOUtils.copyLarge(in, zip, 0, length);
    }
  }

  void folder(String name) throws IOException {
    zip.putNextEntry(new ZipEntry(name + "/"));
  }

  /** Adds a tree, without what vanishes meanwhile. The filter is given paths below the root. */
  void tree(String name, Path root, Predicate<Path> wanted) throws IOException {
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (!folder.equals(root) && !wanted.test(root.relativize(folder))) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            folder(entry(folder));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            try {
              if (Files.isRegularFile(file) && wanted.test(root.relativize(file))) {
                file(entry(file), file, Long.MAX_VALUE);
              }
              return FileVisitResult.CONTINUE;
            } catch (IOException failure) {
              return visitFileFailed(file, failure);
            }
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (failure instanceof NoSuchFileException) {
              return FileVisitResult.CONTINUE;
            }
            throw failure;
          }

          private String entry(Path path) {
            return Path.of(name).resolve(root.relativize(path)).toString();
          }
        });
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
