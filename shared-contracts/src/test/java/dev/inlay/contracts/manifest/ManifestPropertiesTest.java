package dev.inlay.contracts.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Any input gives a manifest that can be stored and used, or a 422. */
class ManifestPropertiesTest {
  private static final int ROUNDS = 4_000;
  private static final URI BASE = URI.create("http://addon.example.test/a/inlay.yaml");
  private static final List<String> PIECES =
      List.of(
          "{",
          "}",
          "[",
          "]",
          ":",
          ": ",
          "//",
          "/..",
          "%",
          "?",
          "#",
          "@",
          "&a ",
          "*a",
          "!!int ",
          "!!set ",
          "!!binary ",
          "!!timestamp ",
          "<<: ",
          "\"",
          "\n",
          "\t",
          "\0",
          "é",
          "{id}",
          "{args}",
          "http:",
          "9".repeat(30));
  private static final JsonNode VALUES =
      Documents.parseJson(
          """
      [null, true, 0, -1, 1.5, 1e999, 99999999999999999999, "", "x", "GET", "choice", "//", "/{id}",
       "a:b", "\\u0000", [], [null], [[]], {}, {"ttl": 1}, {"path": "p", "access": "public"}]
      """);

  private final Random random = new Random(1);
  private int accepted;

  @Test
  void holdsForMutatedText() throws IOException {
    List<String> seeds = Samples.good().toList();
    for (int i = 0; i < ROUNDS; i++) {
      StringBuilder text = new StringBuilder(pick(seeds));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pick(PIECES));
      }
      check(text.toString());
    }
    assertThat(accepted).isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
  }

  @Test
  void holdsForMutatedValues() throws IOException {
    List<JsonNode> seeds = Samples.good().map(Documents::parse).toList();
    for (int i = 0; i < ROUNDS; i++) {
      JsonNode document = pick(seeds).deepCopy();
      ObjectNode object = pick(objects(document, new ArrayList<>()));
      object.set(
          pick(List.copyOf(object.properties())).getKey(),
          VALUES.get(random.nextInt(VALUES.size())));
      check(document.toString());
    }
    assertThat(accepted).isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
  }

  private void check(String text) {
    Manifest manifest;
    try {
      manifest = Samples.read(text);
    } catch (ProblemException refusal) {
      assertThat(refusal.problem().status()).as(text).isEqualTo(422);
      assertThat(refusal.problem().errors()).as(text).isNotEmpty();
      return;
    } catch (RuntimeException crash) {
      throw new AssertionError(text, crash);
    }
    accepted++;
    assertThat(Json.read(Json.write(manifest), Manifest.class)).as(text).isEqualTo(manifest);
    for (Block block : manifest.blocks().values()) {
      assertThat(Addresses.resolve(BASE, block.path()).getHost()).as(text).isNotNull();
    }
  }

  private static List<ObjectNode> objects(JsonNode node, List<ObjectNode> found) {
    if (node instanceof ObjectNode object && !object.isEmpty()) {
      found.add(object);
    }
    node.forEach(child -> objects(child, found));
    return found;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
