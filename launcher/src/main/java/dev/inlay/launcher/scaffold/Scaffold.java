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
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of a new addon. */
public record Scaffold(String name, String language) {
  private static final List<String> FILES =
      List.of(
          "README.md",
          "package.json",
          "inlay.yaml",
          "server.js",
          "app.js",
          "html.js",
          "tokens.js",
          "assets/style.css",
          "test/app.test.js");

  public Scaffold {
    if (!Names.SLUG.matcher(name).matches()) {
      throw new LaunchException("NAME is '" + name + "', expected " + Names.SLUG_EXPECTED + ".");
    }
    if (!language.equals("node")) {
      throw new LaunchException(
          "--language is '" + language + "', expected node, the only language with a template.");
    }
  }

  /** Writes nothing if anything is in the way of one of its files. */
  public void writeTo(Path folder) throws IOException {
    List<String> taken =
        FILES.stream()
            .flatMap(file -> obstacle(folder.toAbsolutePath().resolve(file)).stream())
            .map(Path::toString)
            .distinct()
            .toList();
    if (!taken.isEmpty()) {
      throw new LaunchException(
          "Nothing was written, since these exist. Pick another folder with --dir.\n  "
              + String.join("\n  ", taken));
    }
    for (String file : FILES) {
      Path target = folder.toAbsolutePath().resolve(file);
      Path parent = requireNonNull(target.getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Files.writeString(target, content(file), StandardOpenOption.CREATE_NEW);
    }
  }

  /** The file itself if it exists, or whatever stands where it needs a folder. */
  private static Optional<Path> obstacle(Path file) {
    return Stream.iterate(file, path -> path != null, Path::getParent)
        .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .filter(path -> path.equals(file) || !Files.isDirectory(path));
  }

  private String content(String file) throws IOException {
    try (InputStream in = Scaffold.class.getResourceAsStream(language + "/" + file)) {
      return new String(requireNonNull(in, file).readAllBytes(), UTF_8).replace("__NAME__", name);
    }
  }
}
