package dev.inlay.content.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.content.Schemas;
import dev.inlay.content.schema.Presentation;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.language.Phrasebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {
  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static List<String> texts(String folder) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  @Test
  void dutchHasEveryStringWithItsArguments() {
    Map<String, String> dutch = Words.pack("nl");
    assertThat(dutch.keySet()).isEqualTo(Words.pack("en").keySet());
    Words.pack("en")
        .forEach(
            (key, text) ->
                assertThat(matches("(\\{\\d)", dutch.getOrDefault(key, "")))
                    .as(key)
                    .containsExactlyInAnyOrderElementsOf(matches("(\\{\\d)", text)));
  }

  @Test
  void templatesHaveNoWordsOfTheirOwnAndEveryKeyHasAString() throws IOException {
    for (String folder :
        List.of("src/main/resources/views", "../news/templates", "../downloads/templates")) {
      for (String template : texts(folder)) {
        assertThat(template.replaceAll("\\{[^}]*}", "").replaceAll("<[^>]*>", ""))
            .doesNotContainPattern("\\p{L}");
        assertThat(template).doesNotContainPattern("aria-label=\"[^{]");
        assertThat(matches("'content:(\\w+)'", template)).isSubsetOf(Words.pack("en").keySet());
      }
    }
    assertThat(
            matches(
                "\"([A-Z][A-Z_]+)\"",
                String.join("", texts("src/main/java/dev/inlay/content/screen"))))
        .filteredOn(key -> !key.equals("POST"))
        .isNotEmpty()
        .isSubsetOf(Words.pack("en").keySet());
  }

  @Test
  void aStringFallsBackAndItsArgumentsStayText() {
    assertThat(Words.bundled("nl-BE").get("DONE_SAVE", "$1 {1}"))
        .isEqualTo("“$1 {1}” is opgeslagen.");
    assertThat(Words.bundled("de").get("DONE_IMPORT", 2, 0))
        .isEqualTo("Imported the file: 2 added, 0 changed.");
  }

  @Test
  void anAppsStringComesFirst() {
    Words words = new Words("nl", Map.of("TITLE_ADD", "Nieuw: {1}"), Phrasebook.EMPTY);

    assertThat(words.get("TITLE_ADD", "artikel")).isEqualTo("Nieuw: artikel");
    assertThat(words.get("YES")).isEqualTo("Ja");
  }

  @Test
  void aSchemaTranslatesItsOwnWordsAndASiteAddsALanguage() {
    Presentation topic =
        Schemas.topic(
                "Topic: {columns: {title: short_text}, translations: {nl: {Topics: Onderwerpen}}}",
                "Topic: {translations: {de: {Topics: Themen}}}")
            .presentation();
    assertThat(Stream.of("nl-BE", "de", "en").map(topic::plural))
        .containsExactly("Onderwerpen", "Themen", "Topics");
    assertThat(
            Schemas.faults(
                () ->
                    Schemas.topic(
                        "Topic: {columns: {title: short_text}, translations: {Dutch!: {a: b}}}",
                        "{}")))
        .singleElement()
        .asString()
        .contains("translations");
  }

  @Test
  void theBundlesTranslateTheirObjects() throws IOException {
    assertThat(bundled("news", "Article").plural("nl")).isEqualTo("Nieuws");
    assertThat(bundled("downloads", "Category").plural("nl")).isEqualTo("Downloadcategorieën");
    assertThat(bundled("downloads", "Download").translate("File", "nl")).isEqualTo("Bestand");
  }

  private static Presentation bundled(String bundle, String object) throws IOException {
    String objects =
        Documents.parse(Files.readString(Path.of("..", bundle, "inlay.yaml")))
            .at("/schema/objects")
            .toString();
    return Schemas.catalog(objects, "{}").models().named("forum", object).type().presentation();
  }
}
