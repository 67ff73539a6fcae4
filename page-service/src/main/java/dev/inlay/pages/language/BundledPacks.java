package dev.inlay.pages.language;

import dev.inlay.contracts.language.Phrasebook;
import io.quarkus.runtime.util.ClassPathUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Inlay's own text: every {@code LANGUAGE.ini} below the resource folder {@code languages}. */
public final class BundledPacks {
  private static final Map<String, Pack> BY_LANGUAGE = load();
  private static final Phrasebook PHRASES = Phrasebook.of(of(Languages.LAST).strings());

  private BundledPacks() {}

  public static Pack of(String language) {
    return BY_LANGUAGE.getOrDefault(language, Pack.EMPTY);
  }

  /** Recognises Inlay's English, and gives it as these strings have it. */
  public static Phrasebook phrases(Function<String, @Nullable String> strings) {
    return PHRASES.in(strings);
  }

  private static Map<String, Pack> load() {
    Map<String, String> texts = new HashMap<>();
    try {
      ClassPathUtils.consumeAsPaths(
          BundledPacks.class.getClassLoader(), "languages", folder -> read(folder, texts));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, text -> Pack.parse(text.getValue())));
  }

  private static void read(Path folder, Map<String, String> texts) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".ini")).sorted().toList()) {
        String language = file.getFileName().toString().replace(".ini", "");
        texts.merge(language, Files.readString(file), (first, second) -> first + "\n" + second);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
