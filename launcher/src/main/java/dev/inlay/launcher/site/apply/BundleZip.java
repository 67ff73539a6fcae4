package dev.inlay.launcher.site.apply;

import dev.inlay.launcher.site.files.Folder;
import dev.inlay.launcher.support.Trees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A bundle as the registry takes it. */
public final class BundleZip {
  private BundleZip() {}

  public static byte[] of(Path bundle) throws IOException {
    if (!Files.isDirectory(bundle)) {
      return Files.readAllBytes(bundle);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Path root = bundle.toRealPath();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Path file : Trees.walk(root)) {
        String name = root.relativize(file).toString();
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            && Arrays.stream(name.split("/", -1)).noneMatch(Folder::isLitter)) {
          zip.putNextEntry(new ZipEntry(name));
          Files.copy(file, zip);
        }
      }
    }
    return bytes.toByteArray();
  }
}
