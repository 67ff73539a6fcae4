package dev.inlay.pages.files;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.kit.http.Buffers;
import dev.inlay.kit.service.Hashes;
import dev.inlay.pages.language.Pack;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * An indexed file.
 *
 * @param fingerprint a hash of its content
 * @param path where it is on disk, links resolved; null if it is bundled or came from an addon
 * @param content held in memory if it has no path, or is a template
 */
public record SiteFile(
    String name,
    long size,
    long modified,
    String fingerprint,
    @Nullable Path path,
    @Nullable Buffer content) {
  private static final int FINGERPRINT_BYTES = 8;

  /** A file that exists only in memory. */
  public static SiteFile of(String name, byte[] content) {
    return new SiteFile(name, content.length, 0, fingerprint(content), null, Buffers.wrap(content));
  }

  public static String fingerprint(byte[] content) {
    return hex(Hashes.sha256().digest(content));
  }

  static SiteFile read(String name, Path path, BasicFileAttributes attributes, boolean keep)
      throws IOException {
    long modified = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    if (keep) {
      byte[] content = Files.readAllBytes(path);
      return new SiteFile(
          name, content.length, modified, fingerprint(content), path, Buffers.wrap(content));
    }
    MessageDigest digest = Hashes.sha256();
    try (InputStream in = new java.security.DigestInputStream(Files.newInputStream(path), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return new SiteFile(name, attributes.size(), modified, hex(digest.digest()), path, null);
  }

  /** The text of a file that is held in memory, in whatever encoding it was saved. */
  public String text() {
    byte[] bytes = requireNonNull(content).getBytes();
    return name.endsWith(".ini") ? Pack.decode(name, bytes) : TextDecoder.decode(bytes);
  }

  /** Whether the disk still holds what was indexed. This blocks. */
  public boolean isCurrent() {
    try {
      return path == null
          || matches(
              Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
    } catch (IOException gone) {
      return false;
    }
  }

  boolean matches(BasicFileAttributes now) {
    return now.isRegularFile()
        && now.size() == size
        && now.lastModifiedTime().to(TimeUnit.NANOSECONDS) == modified;
  }

  private static String hex(byte[] digest) {
    return HexFormat.of().formatHex(digest, 0, FINGERPRINT_BYTES);
  }
}
