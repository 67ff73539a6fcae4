package dev.inlay.launcher.server;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks the servers' Maven artifacts. */
final class Archives {
  private static final int OWNER_MAY_EXECUTE = 0b001_000_000;

  private Archives() {}

  /** Unpacks a zip that has one top folder, without that folder. */
  static void unzip(Path archive, Path into) throws IOException, InterruptedException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().filter(e -> !e.isDirectory()).toList()) {
        String name = entry.getName();
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, place(into, name.substring(name.indexOf('/') + 1)));
        }
      }
    }
  }

  /** Unpacks the .txz inside a jar. */
  static void untar(Path jar, Path into) throws IOException, InterruptedException {
    try (ZipFile zip = new ZipFile(jar.toFile());
        TarArchiveInputStream tar =
            new TarArchiveInputStream(
                new XZInputStream(new BufferedInputStream(open(zip, ".txz"))))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(place(into, entry.getName()), Path.of(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
          Path file = place(into, entry.getName());
          Files.copy(tar, file);
          if ((entry.getMode() & OWNER_MAY_EXECUTE) != 0) {
            makeExecutable(file);
          }
        }
      }
    }
  }

  /** Takes the one program whose name has this ending out of a jar. */
  static void extractProgram(Path jar, String ending, Path file) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile());
        InputStream in = open(zip, ending)) {
      Files.copy(in, file);
      makeExecutable(file);
    }
  }

  private static InputStream open(ZipFile zip, String ending) throws IOException {
    return zip.getInputStream(
        zip.stream()
            .filter(entry -> entry.getName().endsWith(ending))
            .findFirst()
            .orElseThrow(() -> new IOException(zip.getName() + " holds no *" + ending)));
  }

  private static Path place(Path root, String name) throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    Path file = root.resolve(name).normalize();
    if (!file.startsWith(root.normalize())) {
      throw new IOException("the archive entry " + name + " leads out of " + root);
    }
    Files.createDirectories(file.resolve("..").normalize());
    return file;
  }

  private static void makeExecutable(Path file) throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
