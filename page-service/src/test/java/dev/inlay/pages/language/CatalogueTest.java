package dev.inlay.pages.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.language.Message;
import dev.inlay.contracts.language.Phrasebook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds Inlay's packs to what the services and the bundled addons say. */
class CatalogueTest {
  private static final List<String> MODULES =
      List.of(
          "shared-contracts",
          "service-kit",
          "gateway",
          "page-service",
          "addon-registry-service",
          "session-service",
          "cache-service",
          "search-service",
          "addons/admin",
          "addons/content");
  private static final Map<String, String> ENGLISH = BundledPacks.of("en").strings();
  private static final Map<String, String> DUTCH = BundledPacks.of("nl").strings();
  private static final Phrasebook IN_DUTCH = BundledPacks.phrases(DUTCH::get);

  @Test
  void everyMessageInTheSources_hasAString() throws IOException {
    Set<String> catalogued = Set.copyOf(ENGLISH.values());
    List<String> excused = excused();
    Map<String, Path> said = Prose.in(sources());
    assertThat(said).containsKeys("at most {1} characters", "There is no page at this address.");

    said.entrySet()
        .removeIf(
            text ->
                catalogued.contains(text.getKey())
                    || excused.contains(text.getKey().strip())
                    || excused.stream().anyMatch(line -> isFile(line, text.getValue())));

    assertThat(said.entrySet())
        .as("Add each to languages/phrases/en.ini and nl.ini, or else to uncatalogued.txt")
        .isEmpty();
  }

  @Test
  void dutch_hasEveryString_withTheSameGaps() {
    assertThat(BundledPacks.of("en").faults()).isEmpty();
    assertThat(BundledPacks.of("nl").faults()).isEmpty();
    assertThat(DUTCH.keySet()).containsExactlyInAnyOrderElementsOf(ENGLISH.keySet());
    ENGLISH.forEach(
        (key, text) ->
            assertThat(gaps(requireNonNull(DUTCH.get(key)))).as(key).isEqualTo(gaps(text)));
  }

  @Test
  void everyMessage_filledIn_isRecognisedAsItself() {
    List<String> parts = List.of("p1", "p2", "p3", "p4");
    assertThat(ENGLISH.values()).doesNotHaveDuplicates();
    for (String key : ENGLISH.keySet()) {
      if (key.matches("(SAY|GATEWAY|ERROR)_.*")) {
        assertThat(IN_DUTCH.say(Message.format(requireNonNull(ENGLISH.get(key)), parts)))
            .as(key)
            .isEqualTo(Message.format(requireNonNull(DUTCH.get(key)), parts));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [block]x[/block] will show nothing: id is 'a list', expected a whole number | [block]x[/block] zal niets tonen: id is 'a list', verwacht: een geheel getal
          [b] is shown as text: there is no such tag | [b] wordt als tekst getoond: deze tag bestaat niet
          text is missing, expected text; line 2 is 'x', expected a name | text ontbreekt, verwacht: tekst; regel 2 is 'x', verwacht: een naam
          its screen is not cached: it has no cache policy | het scherm komt niet in de cache: het heeft geen cachebeleid
          The page a has changed since you read it. It was edited by Jo at 9. Nothing was saved. | De pagina a is intussen gewijzigd. Bewerkt door Jo op 9. Er is niets opgeslagen.
          The search service took too long. Try again shortly. | De zoekdienst deed er te lang over. Probeer het zo opnieuw.
          The install callback to /a failed: it answered 500 (no). | De callback install naar /a is mislukt: het antwoord was 500 (no).
          You may not change this row. | Dit mag je niet: deze rij wijzigen.
          """)
  void aMessageOfSeveralPhrases_isAllTranslated(String english, String dutch) {
    assertThat(IN_DUTCH.say(english)).isEqualTo(dutch);
  }

  @ParameterizedTest
  @CsvSource({
    "page-service/src/main/resources/builtin",
    "search-service/src/main/resources/META-INF/resources",
    "addons/admin/src/main/resources/META-INF/resources",
    "addons/content/src/main/resources/META-INF/resources",
    "addons/downloads",
    "addons/news"
  })
  void aBundledManifestsDescriptions_areInDutch(String folder) throws IOException {
    Path root = Path.of("..", folder);
    Phrasebook phrases =
        folder.endsWith("builtin")
            ? IN_DUTCH
            : Phrasebook.of(pack(root, "en")).in(pack(root, "nl")::get);
    JsonNode manifest = Documents.parse(Files.readString(root.resolve("inlay.yaml")));
    List<String> described = new ArrayList<>(List.of(manifest.path("description").asText()));
    Stream.of("blocks", "options", "privileges")
        .forEach(part -> described.addAll(manifest.path(part).findValuesAsText("description")));

    assertThat(described).allMatch(text -> phrases.exactly(text) != null);
  }

  private static Map<String, String> pack(Path addon, String language) throws IOException {
    return Pack.parse(Files.readString(addon.resolve("languages/" + language + ".ini"))).strings();
  }

  private static Set<String> gaps(String text) {
    return Pattern.compile("\\{[0-9]")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  private static boolean isFile(String line, Path source) {
    return line.startsWith("@") && line.endsWith(".java") && source.endsWith(line.substring(1));
  }

  private static List<String> excused() throws IOException {
    try (InputStream list =
        requireNonNull(CatalogueTest.class.getResourceAsStream("uncatalogued.txt"))) {
      return new String(list.readAllBytes(), UTF_8).lines().toList();
    }
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        files.filter(file -> file.toString().endsWith(".java")).sorted().forEach(sources::add);
      }
    }
    return sources;
  }
}
