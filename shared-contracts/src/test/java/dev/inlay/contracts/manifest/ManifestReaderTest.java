package dev.inlay.contracts.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.Fault;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestReaderTest {
  private static final String SAMPLES = "dev.inlay.contracts.manifest.Samples#";

  @Test
  void readsTheDocumentedExample() throws IOException {
    Manifest manifest = Samples.read(Samples.example());
    Map<String, Screen> screens = manifest.modules().get("polls").screens();
    Block block = manifest.blocks().get("main_poll");

    assertThat(manifest.requires()).isEqualTo(Map.of("content", "^1.0.0"));
    assertThat(screens.keySet()).containsExactly("browse", "view", "vote");
    assertThat(screens.get("vote"))
        .isEqualTo(
            new Screen(
                "/polls/{id}/votes",
                List.of("POST"),
                Access.MEMBER,
                null,
                Map.of(),
                10_000,
                null,
                false));
    assertThat(block.cache())
        .isEqualTo(new CachePolicy(300, 3600, List.of(Vary.LANGUAGE, Vary.GROUPS)));
    assertThat(block.params().get("id").defaultValue()).isEqualTo("0");
    assertThat(manifest.schema()).isEqualTo(Documents.parse(Samples.example()).get("schema"));
  }

  @Test
  void fillsInDefaults() {
    Manifest manifest =
        Samples.read(Samples.openScreen("") + "\nassets: static\nblocks: {b: {path: b}}");

    assertThat(manifest.assets()).isEqualTo("static/");
    assertThat(manifest.templates()).isEqualTo("templates/");
    assertThat(manifest.modules().get("m").zone()).isEqualTo("site");
    assertThat(manifest.modules().get("m").screens().get("s").methods()).containsExactly("GET");
    assertThat(manifest.blocks().get("b"))
        .isEqualTo(new Block("b", null, Map.of(), 1_000, null, false, null, false, Access.PUBLIC));
  }

  @ParameterizedTest
  @MethodSource({SAMPLES + "bad", SAMPLES + "subtlyBad"})
  void namesTheFieldThatIsWrong(String field, String manifest) {
    assertThat(Samples.faults(manifest)).extracting(Fault::field).containsExactly(field);
  }

  @Test
  void listsEveryFaultWithItsValueAndExpectation() {
    assertThat(Samples.faults("{protocol: 1, name: a, version: 1.0, blocks: {b: {timeoutMs: -1}}}"))
        .extracting(Fault::describe)
        .satisfiesExactly(
            first -> assertThat(first).startsWith("version is '1.0', expected").contains("1.0.0"),
            second -> assertThat(second).startsWith("blocks.b.path is missing"),
            third -> assertThat(third).contains("timeoutMs is '-1'", "from 1 to 600000"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<html>private</html>", "{\"token\": \"private\"}", "- private", ""})
  void doesNotQuoteADocumentThatIsNoManifest(String text) {
    assertThat(Samples.faults(text).toString()).doesNotContain("private");
  }

  @Test
  void doesNotGuessACodePage() {
    byte[] bytes = Samples.top("description: Опросы").getBytes(Charset.forName("windows-1251"));
    assertThatThrownBy(() -> ManifestReader.read(bytes, null))
        .hasMessageContainingAll("line 4", "UTF-8");
    assertThatThrownBy(() -> ManifestReader.read(bytes, UTF_8))
        .hasMessageContainingAll("line 4", "UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void readsUnicodeThatNobodyDeclared(Charset charset) {
    byte[] bytes = Samples.top("description: Café").replace("\n", "\r\n").getBytes(charset);
    assertThat(ManifestReader.read(bytes, null).description()).isEqualTo("Café");
  }

  @Test
  void aNumberInQuotesIsToldToLoseThem() {
    assertThat(Samples.faults(Samples.block("path: b, timeoutMs: '500'")))
        .singleElement()
        .asString()
        .contains("without quotes");
  }

  @Test
  void usesTheDeclaredCharset() {
    Charset koi8 = Charset.forName("KOI8-R");
    byte[] bytes = Samples.top("description: Опросы").getBytes(koi8);
    assertThat(ManifestReader.read(bytes, koi8).description()).isEqualTo("Опросы");
  }
}
