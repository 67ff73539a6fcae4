package dev.inlay.pages.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.pages.markup.Format;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.site.App;
import dev.inlay.pages.site.AppContent;
import dev.inlay.pages.site.AppReader;
import dev.inlay.pages.site.Grants;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.Site;
import dev.inlay.pages.site.StoredPage;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PageDocumentTest {
  private static JsonNode contentOf(Format format, String body) {
    StoredPage page =
        new StoredPage("Title", format.compile(body, true), "default", Access.only("editors"));
    return Json.read(
        Json.write(new PageDocument("id", "main", "site:x", "en", page).content()), JsonNode.class);
  }

  @Test
  void theBodyIsWhatAGuestReads() {
    JsonNode html =
        contentOf(
            Format.HTML, "<p>one</p><p>t<b>wo</b></p><script>code()</script><style>p{}</style>");
    JsonNode comcode = contentOf(Format.COMCODE, "[b]open[/b] {+START,IF,{$IS_STAFF}}secret{+END}");

    assertThat(html.path("body").asText()).isEqualTo("one two");
    assertThat(html.path("access").toString()).isEqualTo("[\"editors\"]");
    assertThat(comcode.path("body").asText()).isEqualTo("open");
  }

  @Test
  void eachWrittenLanguageIsADocument_butNoPanelIs() {
    StoredPage plain = new StoredPage("Plain", Plan.EMPTY, "default", Access.PUBLIC);
    StoredPage translated =
        new StoredPage(
            "Both",
            Plan.EMPTY,
            "default",
            Access.PUBLIC,
            new TreeMap<>(Map.of("nl", plain, "fr", plain)),
            null);
    App settings =
        AppReader.read(
            "main", Field.root(Documents.parse("hostnames: [a.test]\nlanguages: [en, nl, de]")));
    Map<PageKey, StoredPage> pages =
        Map.of(
            new PageKey("site", "plain"),
            plain,
            new PageKey("site", "both"),
            translated,
            new PageKey("site", "panel_top"),
            plain);
    AppContent app =
        new AppContent(
            "main",
            1,
            settings,
            new TreeMap<>(),
            Grants.NONE,
            new TreeMap<>(),
            pages,
            1,
            1,
            Map.of());

    assertThat(PageDocument.allOf(new Site(1, Map.of("main", app))))
        .extracting(PageDocument::link)
        .containsExactlyInAnyOrder("site:plain", "site:both:lang=en", "site:both:lang=nl");
    assertThat(PageDocument.translatedPlaces(app))
        .isEqualTo(Map.of("nl", List.of(SearchRules.place("site:both:lang=en")), "de", List.of()));
  }
}
