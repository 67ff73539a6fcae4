package dev.inlay.admin.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.admin.screen.Link;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manifest and the language packs agree with the code. */
class ResourcesTest {
  private final Map<String, String> english = Packs.bundled("en");

  @Test
  void theManifest_declaresJustTheScreensThatAreServed_andNoneToGuests() throws IOException {
    Manifest manifest =
        ManifestReader.read(
            Files.readAllBytes(Path.of("src/main/resources/META-INF/resources/inlay.yaml")), null);
    List<String> declared = new ArrayList<>();
    manifest
        .modules()
        .forEach(
            (name, module) ->
                module
                    .screens()
                    .forEach(
                        (key, screen) -> {
                          assertThat(screen.path())
                              .isEqualTo("/" + module.zone() + "/" + name + "/" + key);
                          assertThat(screen.access().kind()).isEqualTo(Access.Kind.GROUPS);
                          declared.add(screen.path());
                        }));

    assertThat(Screens.ALL.keySet()).map(Link::path).containsExactlyInAnyOrderElementsOf(declared);
  }

  @Test
  void theEnglishPack_hasJustTheStringsThatTheCodeSays() throws IOException {
    Set<String> said = new HashSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("say\\(\\s*\"(\\w+)\"")
            .matcher(Files.readString(file))
            .results()
            .forEach(key -> said.add(key.group(1)));
      }
    }

    assertThat(english.keySet())
        .filteredOn(key -> !key.startsWith("ENUM_") && !key.equals("ADDON_DESCRIPTION"))
        .containsExactlyInAnyOrderElementsOf(said);
  }

  @Test
  void theDutchPack_hasEveryString_withTheSameArguments() {
    Map<String, String> dutch = Packs.bundled("nl");

    assertThat(dutch.keySet()).isEqualTo(english.keySet());
    english.forEach(
        (key, text) -> assertThat(arguments(dutch.get(key))).as(key).isEqualTo(arguments(text)));
  }

  private static Set<String> arguments(String text) {
    return Pattern.compile("\\{[0-9]")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
