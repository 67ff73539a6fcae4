package dev.inlay.launcher.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.manifest.Names;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The files of a new addon.
 *
 * @param libraries the folder that holds the SDK's jars
 */
public record Scaffold(String name, Language language, Path libraries) {
  public Scaffold {
    if (!Names.SLUG.matcher(name).matches()) {
      throw new LaunchException("NAME is '" + name + "', expected " + Names.SLUG_EXPECTED + ".");
    }
  }

  /** Writes nothing if anything is in the way of one of its files. */
  public void writeTo(Path folder) throws IOException {
    Map<String, byte[]> files = files();
    List<String> taken =
        files.keySet().stream()
            .flatMap(file -> obstacle(folder.toAbsolutePath().resolve(file)).stream())
            .map(Path::toString)
            .distinct()
            .toList();
    if (!taken.isEmpty()) {
      throw new LaunchException(
          "Nothing was written, since these exist. Pick another folder with --dir.\n  "
              + String.join("\n  ", taken));
    }
    for (String file : files.keySet()) {
      Path target = folder.toAbsolutePath().resolve(file);
      Path parent = requireNonNull(target.getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Files.write(target, files.get(file), StandardOpenOption.CREATE_NEW);
    }
  }

  /** The file itself if it exists, or whatever stands where it needs a folder. */
  private static Optional<Path> obstacle(Path file) {
    return Stream.iterate(file, path -> path != null, Path::getParent)
        .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .filter(path -> path.equals(file) || !Files.isDirectory(path));
  }

  private Map<String, byte[]> files() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    Map<String, String> values = new HashMap<>(Map.of("__NAME__", name));
    if (language == Language.JAVA) {
      SdkRepository sdk = SdkRepository.in(libraries);
      sdk.files().forEach((path, content) -> files.put("repository/" + path, content));
      values.put("__INLAY_VERSION__", sdk.version());
      values.put("__QUARKUS_VERSION__", sdk.quarkusVersion());
    }
    for (String file : language.files()) {
      String text = template(file);
      for (Map.Entry<String, String> value : values.entrySet()) {
        text = text.replace(value.getKey(), value.getValue());
      }
      files.put(file, text.getBytes(UTF_8));
    }
    return files;
  }

  /** Its resource has no leading dot, since Maven leaves a {@code .gitignore} out of a jar. */
  private String template(String file) throws IOException {
    try (InputStream in =
        Scaffold.class.getResourceAsStream(
            language.label() + "/" + file.replaceFirst("^\\.", ""))) {
      return new String(requireNonNull(in, file).readAllBytes(), UTF_8);
    }
  }
}
