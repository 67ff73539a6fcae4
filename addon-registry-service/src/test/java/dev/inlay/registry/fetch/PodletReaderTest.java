package dev.inlay.registry.fetch;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.manifest.Block;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Podlet;
import dev.inlay.kit.net.AllowedAddons;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PodletReaderTest {
  private static final URI URL = URI.create("http://127.0.0.1:7100/a/manifest.json");

  @Test
  void addressesAreAppendedToTheManifestsFolder() {
    PodletReader reader =
        reader("content: /, fallback: /fb, proxy: [{name: api, target: 'http://127.0.0.1:1/x'}]");
    Manifest manifest = reader.manifest("<p>later</p>");

    assertThat(reader.fallback()).hasToString("http://127.0.0.1:7100/a/fb");
    assertThat(manifest.name() + " " + manifest.version()).isEqualTo("mypodlet 0.0.0+build-7");
    assertThat(manifest.blocks())
        .extractingByKey("myPodlet")
        .returns("http://127.0.0.1:7100/a/", Block::path)
        .returns("<p>later</p>", Block::fallback);
    assertThat(requireNonNull(manifest.podlet()).proxy())
        .containsEntry("api", "http://127.0.0.1:1/x");
  }

  @Test
  void anAssetKeepsTheAttributesOfItsTag() {
    Manifest manifest =
        reader(
                "content: /, js: [{value: /m.js, type: esm, async: true, defer: false, strategy: lazy, data: [{key: k, value: v}]}, {value: /f.js, scope: fallback}]")
            .manifest("");

    assertThat(requireNonNull(manifest.podlet()).js())
        .containsExactly(
            new Podlet.Asset(
                "http://127.0.0.1:7100/a/m.js",
                Map.of("type", "module", "async", "", "data-k", "v")));
  }

  @Test
  void whatInlayWouldCallMustBeOnTheList() {
    assertThatThrownBy(
            () ->
                reader(
                    "content: 'http://other.invalid/', fallback: 'http://other.invalid/', proxy: {api: 'http://other.invalid/'}"))
        .hasMessageContainingAll("content is", "fallback is", "proxy.api is", "inlay.addons.allow");
  }

  private static PodletReader reader(String rest) {
    AllowedAddons allowed = () -> List.of("127.0.0.1");
    return new PodletReader(
        URL,
        Documents.parse("{name: myPodlet, version: build 7, " + rest + "}"),
        new AddressPolicy(allowed.hosts()));
  }
}
