package dev.inlay.registry.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads a zip as a bundle. It believes no size that the zip states, and writes nothing to disk. */
public final class Unzip {
  private static final int MAX_PATH = 300;
  private static final Pattern LEAVES =
      Pattern.compile("^/|^[A-Za-z]:|(^|/)\\.\\.(/|$)|//|\\p{Cntrl}");

  /** What archivers, file managers and version control leave in a folder. */
  private static final Pattern LITTER =
      Pattern.compile("(^|/)(\\.[^/]*|__MACOSX|Thumbs\\.db)(/|$)");

  private final BundleLimits limits;
  private final Map<String, byte[]> files = new TreeMap<>();
  private int room;

  private Unzip(BundleLimits limits) {
    this.limits = limits;
    this.room = Math.toIntExact(limits.maxSize().asLongValue());
  }

  /**
   * The files beside and below {@code inlay.yaml}, which is at the top or in the one folder there.
   *
   * @throws ProblemException with status 422
   */
  public static Bundle read(byte[] bytes, BundleLimits limits) {
    Unzip unzip = new Unzip(limits);
    // A name that is not marked as UTF-8 is read byte for byte here, and decoded in pathOf.
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
            .setCharset(ISO_8859_1)
            .get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        unzip.add(zip, entry);
      }
    } catch (IOException | IllegalArgumentException broken) {
      throw refusal(bytes.length + " bytes", "a zip, but this is none, or is damaged or cut off");
    }
    return new Bundle(unzip.fromManifest());
  }

  private void add(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    String path = pathOf(entry);
    if (path.length() > MAX_PATH || LEAVES.matcher(path).find()) {
      throw refusal(
          path, "a path that stays inside the bundle, of at most " + MAX_PATH + " characters");
    }
    if (path.isEmpty() || path.endsWith("/") || LITTER.matcher(path).find()) {
      return;
    }
    if (entry.isUnixSymlink()) {
      throw refusal(path, "a file, not a link");
    }
    if ((entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED)
        || !zip.canReadEntryData(entry)) {
      throw refusal(path, "a file that is stored or deflated, with no password");
    }
    if (files.size() == limits.maxFiles()) {
      throw refusal(path, "at most " + limits.maxFiles() + " files (inlay.bundles.max-files)");
    }
    if (files.put(path, content(zip, entry, path)) != null) {
      throw refusal(path, "each path once");
    }
  }

  private byte[] content(ZipFile zip, ZipArchiveEntry entry, String path) throws IOException {
    if (entry.getSize() > room) {
      throw refusal(
          path,
          "at most "
              + limits.maxSize().asLongValue()
              + " bytes in all, once unpacked (inlay.bundles.max-size)");
    }
    byte[] content = new byte[(int) Math.max(0, entry.getSize())];
    room -= content.length;
    try (InputStream in = zip.getInputStream(entry)) {
      int read = in.readNBytes(content, 0, content.length);
      CRC32 sum = new CRC32();
      sum.update(content);
      if (read < content.length || in.read() >= 0 || sum.getValue() != entry.getCrc()) {
        throw refusal(path, "the size and the checksum that the zip states; it is damaged");
      }
    }
    return content;
  }

  private static String pathOf(ZipArchiveEntry entry) {
    String name = entry.getName();
    if (entry.getNameSource() == ZipArchiveEntry.NameSource.NAME) {
      String utf8 = new String(entry.getRawName(), UTF_8);
      name =
          utf8.contains("\uFFFD")
              ? new String(entry.getRawName(), Charset.forName("IBM437"))
              : utf8;
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replace('\\', '/')
        .replaceAll("(?<=^|/)\\./", "");
  }

  private Map<String, byte[]> fromManifest() {
    if (files.containsKey(Bundle.MANIFEST)) {
      return files;
    }
    List<String> tops =
        files.keySet().stream().map(path -> path.split("/", 2)[0]).distinct().toList();
    if (tops.size() != 1 || !files.containsKey(tops.get(0) + "/" + Bundle.MANIFEST)) {
      throw refusal(
          tops.isEmpty() ? "empty" : String.join(", ", tops),
          Bundle.MANIFEST + " at the top, or in the one folder there");
    }
    int start = tops.get(0).length() + 1;
    return files.entrySet().stream()
        .collect(Collectors.toMap(file -> file.getKey().substring(start), Map.Entry::getValue));
  }

  private static ProblemException refusal(String value, String expected) {
    return new ProblemException(422, new Fault("bundle", value, expected));
  }
}
