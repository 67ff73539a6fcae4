package dev.inlay.search.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.search.index.Label;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DocumentReaderTest {
  private static final DocumentReader READER =
      new DocumentReader(
          new Owners(
              9,
              Map.of(
                  "notes", new Owners.Owner(3, Map.of("note", "Notes"), false, false),
                  "forum", new Owners.Owner(4, Map.of(), true, false),
                  "content", new Owners.Owner(5, Map.of(), false, true))),
          "nl");

  private static Document read(String sender, String yaml) {
    return READER.read(
        sender, Documents.parse("---\n{ id: 3, version: 1, title: T, " + yaml + " }"));
  }

  @Test
  void defaultsAreFilledInAndWhiteSpaceIsFolded() {
    assertThat(read("notes", "type: note, link: 'inlay:site:notes', body: \" a\\r\\n\\tb\\n\""))
        .isEqualTo(
            new Document(
                "notes",
                3,
                "note",
                "3",
                1,
                false,
                "T",
                "a b",
                "site:notes",
                "nl",
                null,
                null,
                Access.PUBLIC,
                List.of()));
  }

  @Test
  void anAddonSendsOnlyItsOwnTypesAndTheProviderThoseOfAnySchema() {
    assertThat(read("content", "addon: forum, type: Topic").key()).isEqualTo("forum@4/Topic/3");
    Map.of(
            "addon: forum, type: Topic",
            "notes",
            "type: other",
            "notes",
            "addon: notes, type: note",
            "content",
            "type: note",
            "stranger")
        .forEach(
            (yaml, sender) ->
                assertThatExceptionOfType(ProblemException.class)
                    .isThrownBy(() -> read(sender, yaml + ", link: 'site:x'"))
                    .matches(refusal -> refusal.problem().status() == 403));
  }

  @Test
  void everyFaultIsNamed() {
    assertThatExceptionOfType(ProblemException.class)
        .isThrownBy(
            () ->
                read(
                    "notes",
                    "type: note, link: 'https://example.test', date: soon, language: English, access: staff, apps: [A]"))
        .satisfies(
            refusal ->
                assertThat(refusal.problem().errors())
                    .extracting(Fault::field)
                    .containsExactly("link", "language", "date", "access", "apps[0]"));
  }

  @Test
  void anyValueInAnyFieldIsADocumentOrAProblem() {
    List<String> keys =
        List.of(
            "addon",
            "type",
            "id",
            "version",
            "deleted",
            "title",
            "body",
            "link",
            "language",
            "author",
            "date",
            "access",
            "apps");
    List<String> values =
        List.of(
            "null",
            "-1",
            "99999999999999999999",
            "1.5",
            "true",
            "\"\"",
            "\"\\u0000\"",
            "[[]]",
            "{}",
            "\"::=#%\"",
            "\"+999999999-01-01T00:00:00Z\"");
    int accepted = 0;
    for (String key : keys) {
      for (String value : values) {
        ObjectNode json =
            Json.tree(
                Map.of("type", "note", "id", 1, "version", 1, "title", "T", "link", "site:x"));
        json.set(key, Documents.parseJson(value));
        try {
          Document document = READER.read("notes", json);
          assertThat(Json.read(Json.write(document), Document.class)).isEqualTo(document);
          assertThat(Label.PLACE.of(document)).hasSize(document.deleted() ? 0 : 1);
          accepted++;
        } catch (ProblemException refusal) {
          assertThat(refusal.problem().errors().get(0).field()).startsWith(key);
        }
      }
    }
    assertThat(accepted).isBetween(10, 40);
  }
}
