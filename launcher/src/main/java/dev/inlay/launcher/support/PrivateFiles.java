package dev.inlay.launcher.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Files and folders that only their owner can open, from the moment they exist. */
public final class PrivateFiles {
  private PrivateFiles() {}

  /** Creates a folder, unless it exists. Missing parents get the usual permissions. */
  public static Path folder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder.resolve("..").normalize());
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    return folder;
  }

  /** Replaces a file in one step, so a crash leaves either the old text or the new. */
  public static Path write(Path file, String text) throws IOException {
    Path draft = Files.createTempFile(folder(file.resolve("..").normalize()), ".draft", null);
    try {
      Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
