package dev.inlay.contracts.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the list to the checkout, since a setting that it lacks could stop a start. */
class SettingNamesTest {
  private static final Path HOME = Path.of("..");

  @Test
  void everySettingThatIsReadByName_isListed() throws IOException {
    assertThat(
            sources().stream()
                .flatMap(
                    source ->
                        found(
                            "(?:@ConfigProperty\\(name = |getValue\\(|address\\(config, |config\\.apply\\()\"(inlay\\.[^\"]+)\"",
                            source)))
        .contains("inlay.max-requests")
        .allMatch(SettingNames::has);
  }

  @Test
  void everyMethodOfAMapping_isListedUnderItsPrefix() throws IOException {
    List<String> patterns = new ArrayList<>();
    for (String source : sources()) {
      for (String prefix : found("@ConfigMapping\\(prefix = \"([^\"]+)", source).toList()) {
        String indent = found("(?s)\\n( *)(?=@ConfigMapping\\()", source).findFirst().orElseThrow();
        int start = source.indexOf("@ConfigMapping(");
        found(
                "(?m)^ +[\\w.<>, ]+ (\\w+)\\(\\);",
                source.substring(start, source.indexOf("\n" + indent + "}", start)))
            .map(method -> method.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT))
            .forEach(name -> patterns.add(prefix + "(\\..+)?\\." + name + "(\\..+)?"));
      }
    }
    assertThat(patterns)
        .hasSizeGreaterThan(60)
        .allMatch(pattern -> SettingNames.ALL.stream().anyMatch(name -> name.matches(pattern)));
  }

  @Test
  void everyVariableThatADeploymentGives_isListed() throws IOException {
    for (String file :
        List.of(
            "docker-compose.yml",
            "k8s/manifests/deployment.yaml",
            "k8s/inlay/templates/_wiring.tpl",
            "launcher/src/main/java/dev/inlay/launcher/server/Service.java",
            "launcher/src/main/java/dev/inlay/launcher/server/ServiceServer.java")) {
      assertThat(found("(INLAY_\\w+)", Files.readString(HOME.resolve(file))))
          .as(file)
          .isNotEmpty()
          .allMatch(SettingNames::has);
    }
  }

  private static Stream<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  private static List<String> sources() throws IOException {
    List<String> sources = new ArrayList<>();
    for (String module :
        found("<module>(.+)</module>", Files.readString(HOME.resolve("pom.xml"))).toList()) {
      Path folder = HOME.resolve(module).resolve("src/main/java");
      try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          sources.add(Files.readString(file));
        }
      }
    }
    return sources;
  }
}
