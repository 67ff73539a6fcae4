package dev.inlay.registry.catalog;

import static dev.inlay.registry.catalog.Manifests.*;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Block;
import dev.inlay.contracts.manifest.Hook;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Screen;
import java.net.URI;
import org.junit.jupiter.api.Test;

class DerivedTest {
  private final Manifest own =
      addon(
          "news",
          "1.0.0",
          """
          modules: {news: {screens: {browse: {path: front.html, access: public}}}}
          blocks: {latest: {path: latest.html}}
          """);
  private final Manifest parts =
      addon(
          "news",
          "1.0.0",
          """
          modules:
            news: {screens: {browse: {path: /b, access: member}, view: {path: "/v/{id}?x={args}", access: public}}}
          blocks: {latest: {path: /l}, list: {path: list}}
          hooks: {feeds: {path: /feeds}}
          """);
  private final Addon news =
      Addon.first(
          new Release(
              URL, 1, own, new Derived(URI.create("http://localhost:1/c/inlay.yaml"), parts)));

  @Test
  void whatTheAddonDeclaresWinsScreenByScreen() {
    Manifest whole = news.stable().whole();

    assertThat(requireNonNull(whole.modules().get("news")).screens().values())
        .extracting(Screen::path)
        .containsExactly("front.html", "http://localhost:1/v/{id}?x={args}");
    assertThat(whole.blocks().values())
        .extracting(Block::path)
        .containsExactly("latest.html", "http://localhost:1/c/list");
  }

  @Test
  void thePartsFollowTheProvider() {
    Addon moved = news.following(URI.create("http://localhost:2/inlay.yaml"));

    assertThat(moved.published().manifest().hooks().values())
        .extracting(Hook::path)
        .containsExactly("http://localhost:2/feeds");
    assertThat(Json.read(Json.write(moved), Addon.class)).isEqualTo(moved);
  }
}
