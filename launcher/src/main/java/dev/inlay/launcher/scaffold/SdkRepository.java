package dev.inlay.launcher.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The SDK as the files of a Maven repository, so that a new project builds wherever it is copied.
 *
 * @param files by their paths in the repository
 */
record SdkRepository(String version, String quarkusVersion, Map<String, byte[]> files) {
  private static final String SDK = "addon-sdk";
  private static final String PARENT = "inlay";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyyMMdd.HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final Pattern QUARKUS = Pattern.compile("<quarkus\\.version>([^<]+)<");

  /**
   * Reads the jars among the launcher's libraries. Each holds its POM, and the SDK its parent's.
   */
  static SdkRepository in(Path libraries) throws IOException {
    String version =
        Trees.list(libraries).stream()
            .map(file -> String.valueOf(file.getFileName()))
            .filter(file -> file.startsWith(SDK + "-") && file.endsWith(".jar"))
            .map(file -> file.substring(SDK.length() + 1, file.length() - ".jar".length()))
            .findFirst()
            .orElseThrow(
                () ->
                    new LaunchException(
                        "The SDK is not in "
                            + libraries
                            + ". Build it with './inlay up' or 'mvn package'."));
    Path sdk = libraries.resolve(SDK + "-" + version + ".jar");
    byte[] parent = pomIn(sdk, PARENT);
    String quarkus =
        QUARKUS.matcher(new String(parent, UTF_8)).results().findFirst().orElseThrow().group(1);
    SdkRepository repository = new SdkRepository(version, quarkus, new TreeMap<>());
    repository.add(PARENT, sdk, Map.of("pom", parent));
    for (String artifact : List.of(SDK, "shared-contracts")) {
      Path jar = libraries.resolve(artifact + "-" + version + ".jar");
      repository.add(
          artifact, jar, Map.of("jar", Files.readAllBytes(jar), "pom", pomIn(jar, artifact)));
    }
    return repository;
  }

  private static byte[] pomIn(Path jar, String artifact) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry pom = zip.getEntry("META-INF/maven/dev.inlay/" + artifact + "/pom.xml");
      if (pom == null) {
        throw new LaunchException(
            jar + " lacks the POM of " + artifact + ". Build it again with 'mvn package'.");
      }
      return zip.getInputStream(pom).readAllBytes();
    }
  }

  /** A snapshot's files are named by their time, or Maven would keep an older copy that it has. */
  private void add(String artifact, Path built, Map<String, byte[]> byType) throws IOException {
    String folder = "dev/inlay/" + artifact + "/" + version + "/";
    String time = TIME.format(Files.getLastModifiedTime(built).toInstant());
    String name = artifact + "-" + version.replaceFirst("SNAPSHOT$", time + "-1");
    byType.forEach((type, content) -> put(folder + name + "." + type, content));
    if (version.endsWith("SNAPSHOT")) {
      String metadata =
          """
          <metadata><versioning>
            <snapshot><timestamp>%s</timestamp><buildNumber>1</buildNumber></snapshot>
            <lastUpdated>%s</lastUpdated>
          </versioning></metadata>
          """
              .formatted(time, time.replace(".", ""));
      put(folder + "maven-metadata.xml", metadata.getBytes(UTF_8));
    }
  }

  private void put(String path, byte[] content) {
    files.put(path, content);
    files.put(path + ".sha1", sha1(content).getBytes(UTF_8));
  }

  /** Maven warns of a file that has no checksum beside it. */
  private static String sha1(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-1", e);
    }
  }
}
