package dev.inlay.registry.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.kit.service.Hashes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.security.MessageDigest;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** A bundle's files, by their paths from the folder of its manifest. */
public final class Bundle {
  public static final String MANIFEST = "inlay.yaml";
  public static final String MEDIA_TYPE = "application/zip";

  private final SortedMap<String, byte[]> files;
  private final String digest;

  public Bundle(Map<String, byte[]> files) {
    this.files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
    MessageDigest hash = Hashes.sha256();
    this.files.forEach(
        (path, content) -> {
          hash.update((path + "\0" + content.length + "\0").getBytes(UTF_8));
          hash.update(content);
        });
    this.digest = HexFormat.of().formatHex(hash.digest(), 0, 16);
  }

  public SortedMap<String, byte[]> files() {
    return files;
  }

  String digest() {
    return digest;
  }

  /** The address of its manifest, as the addon of this name. */
  public URI address(String addon) {
    return URI.create(
        "http://%s/%s/%s/%s".formatted(AddonSnapshot.BUNDLE_HOST, addon, digest, MANIFEST));
  }

  /** The digest in a manifest's address; null if that is a service's. */
  public static @Nullable String digestIn(URI address) {
    return AddonSnapshot.BUNDLE_HOST.equals(address.getHost())
        ? address.getPath().split("/", -1)[2]
        : null;
  }

  /** The same files always give the same bytes. */
  public byte[] zip() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
