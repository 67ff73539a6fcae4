package dev.inlay.registry.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.contracts.problem.ProblemException;
import io.quarkus.runtime.configuration.MemorySize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnzipTest {
  private record Limits(MemorySize maxSize, int maxFiles) implements BundleLimits {}

  private static final BundleLimits LIMITS =
      new Limits(new MemorySize(BigInteger.valueOf(10_000)), 5);

  @Test
  void aFolderZippedByAFileManagerIsTheSameBundleAsItsFiles() throws IOException {
    Bundle plain = read(zip("inlay.yaml", "a/é.html"));
    Bundle wrapped =
        read(
            zip(
                "news/",
                "__MACOSX/news/._inlay.yaml",
                "news/.DS_Store",
                "./news/a/e\u0301.html",
                "news\\inlay.yaml"));

    assertThat(wrapped.files()).containsOnlyKeys("inlay.yaml", "a/é.html");
    assertThat(wrapped.address("news")).isEqualTo(plain.address("news"));
    assertThat(read(plain.zip()).zip()).isEqualTo(plain.zip());
    assertThat(read(zip("inlay.yaml", "a/e.html")).digest()).isNotEqualTo(plain.digest());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "IBM437"})
  void aNameThatIsNotMarkedAsUnicodeIsStillRead(String charset) throws IOException {
    byte[] zip =
        zip(
            out -> {
              out.setEncoding(charset);
              out.setUseLanguageEncodingFlag(false);
              add(out, new ZipArchiveEntry("inlay.yaml"), 1);
              add(out, new ZipArchiveEntry("é.html"), 1);
            });
    assertThat(read(zip).files()).containsKey("é.html");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../x", "a/../../x", "/x", "C:/x", "a\\..\\..\\x", "a//x", "a\nb", ".git/../x"})
  void aPathThatLeavesTheBundleIsRefused(String path) throws IOException {
    assertThat(refusal(zip("inlay.yaml", path))).contains("stays inside the bundle");
  }

  @Test
  void namesLinksTwinsTooManyFilesAndAMissingManifest() throws IOException {
    ZipArchiveEntry link = new ZipArchiveEntry("link");
    link.setUnixMode(org.apache.commons.compress.archivers.zip.UnixStat.LINK_FLAG);
    assertThat(refusal(zip(out -> add(out, link, 1)))).contains("not a link");
    assertThat(refusal(zip("inlay.yaml", "a", "./a"))).contains("each path once");
    assertThat(refusal(zip("inlay.yaml", "a", "b", "c", "d", "e")))
        .contains("inlay.bundles.max-files");
    assertThat(refusal(zip("a/inlay.yaml", "b/inlay.yaml")))
        .contains("a, b", "inlay.yaml at the top");
  }

  @Test
  void theLimitIsOnAllFilesTogether() throws IOException {
    assertThat(read(sized(5_000)).files()).hasSize(2);
    assertThat(refusal(sized(5_001))).contains("inlay.bundles.max-size");
  }

  @Test
  void aFileThatIsLargerThanItSaysIsNotUnpacked() throws IOException {
    byte[] zip = zip(out -> add(out, new ZipArchiveEntry("inlay.yaml"), 1_000_000));
    int directory = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
    assertThat(refusal(zip)).contains("damaged");
  }

  @Test
  void aDamagedZipIsRefusedOrKeepsItsContents() throws IOException {
    byte[] whole = zip("inlay.yaml", "a/b.html");
    Random random = new Random(5);
    for (int round = 0; round < 2_000; round++) {
      byte[] damaged =
          Arrays.copyOf(whole, round % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      try {
        assertThat(read(damaged).files().values())
            .allMatch(file -> Arrays.equals(file, new byte[20]));
      } catch (ProblemException refused) {
        assertThat(refused.problem().status()).isEqualTo(422);
      }
    }
  }

  private static Bundle read(byte[] zip) {
    return Unzip.read(zip, LIMITS);
  }

  private static String refusal(byte[] zip) {
    return catchThrowableOfType(ProblemException.class, () -> read(zip)).problem().detail();
  }

  private static byte[] sized(int second) throws IOException {
    return zip(
        out -> {
          add(out, new ZipArchiveEntry("inlay.yaml"), 5_000);
          add(out, new ZipArchiveEntry("b"), second);
        });
  }

  private static byte[] zip(String... paths) throws IOException {
    return zip(out -> Stream.of(paths).forEach(path -> add(out, new ZipArchiveEntry(path), 20)));
  }

  private static byte[] zip(Consumer<ZipArchiveOutputStream> writer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
      writer.accept(out);
    }
    return bytes.toByteArray();
  }

  private static void add(ZipArchiveOutputStream out, ZipArchiveEntry entry, int size) {
    try {
      out.putArchiveEntry(entry);
      out.write(new byte[size]);
      out.closeArchiveEntry();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
