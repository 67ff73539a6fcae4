package dev.inlay.search.behaviour;

import static dev.inlay.search.behaviour.Rig.titles;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.text.Query;
import dev.inlay.search.find.Results;
import dev.inlay.search.index.Engine;
import dev.inlay.search.site.PageService;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a visitor can ask of any engine. */
abstract class QueryBehaviour {
  Rig rig;

  /** One that holds no index yet. */
  abstract Engine newEngine();

  @BeforeEach
  void start() {
    rig = new Rig(newEngine());
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void aTitleOutranksABodyAndARepeatedWordOutranksASingleOne() {
    rig.send(
        "title: Once, body: a walk by the harbour and the old town",
        "title: Harbour, body: a walk by the river and the old town",
        "title: Twice, body: a harbour by the harbour and the old town",
        "title: Never, body: a walk");

    assertThat(rig.titles("harbour")).containsExactly("Harbour", "Twice", "Once");
  }

  @Test
  void phrasesExclusionsAndPrefixesNarrowTheResults() {
    rig.send(
        "title: A, body: red apple pie",
        "title: B, body: 'apple, red and ripe'",
        "title: C, body: red application");

    assertThat(rig.titles("red apple")).containsExactlyInAnyOrder("A", "B");
    assertThat(rig.titles("\"red apple\"")).containsExactly("A");
    assertThat(rig.titles("“Red apple")).containsExactly("A");
    assertThat(rig.titles("apple -pies")).containsExactly("B");
    assertThat(rig.titles("red -\"red apple\"")).containsExactlyInAnyOrder("B", "C");
    assertThat(rig.titles("appl*")).containsExactlyInAnyOrder("A", "B", "C");
    assertThat(rig.titles("red -appli*")).containsExactlyInAnyOrder("A", "B");
    assertThat(rig.titles("-pie")).isEmpty();
  }

  @Test
  void eachDocumentIsStemmedInItsOwnLanguageAndAccentsAreFolded() {
    rig.send(
        "title: English, body: The children were running",
        "title: Dutch, language: nl-BE, body: Nieuwe boeken",
        "title: Unstemmed, language: pl, body: boeken Łódź",
        "title: Spanish, language: es, body: Más informaciones del Café",
        "title: German, language: de, body: Häuser an der Straße",
        "title: Russian, language: ru, body: Новые книги");

    assertThat(rig.titles("runs")).containsExactly("English");
    assertThat(rig.titles("boek")).containsExactly("Dutch");
    assertThat(rig.titles("lodz")).containsExactly("Unstemmed");
    assertThat(rig.titles("información CAFE")).containsExactly("Spanish");
    assertThat(rig.titles("cafe\u0301")).containsExactly("Spanish");
    assertThat(rig.titles("haus strasse")).containsExactly("German");
    assertThat(rig.titles("новый книга")).containsExactly("Russian");
    assertThat(titles(rig.ask(null, "q=boeken&written=nl"))).containsExactly("Dutch");
  }

  @Test
  void aPageIsFoundOnce_inTheVisitorsLanguageIfItHasIt() throws Exception {
    rig.speak("en", "pt", "pt-BR");
    rig.page("port", "en", "Inlay harbour");
    rig.page("port", "pt", "Inlay porto");
    rig.page("port", "pt-BR", "Inlay porto brasileiro");
    rig.page("plain", "en", "Inlay plain");
    rig.send("title: Inlay nota, language: pt");

    assertThat(rig.titles("inlay"))
        .containsExactlyInAnyOrder("Inlay harbour", "Inlay plain", "Inlay nota");
    assertThat(rig.search("inlay").total()).isEqualTo(3);
    assertThat(rig.titles("porto")).containsExactly("Inlay porto");
    assertThat(rig.titles("brasileiro")).containsExactly("Inlay porto brasileiro");
    assertThat(titles(rig.ask(null, "q=inlay&written=pt-BR")))
        .containsExactly("Inlay porto brasileiro");

    rig.language = "pt";
    assertThat(rig.titles("inlay"))
        .containsExactlyInAnyOrder("Inlay porto", "Inlay plain", "Inlay nota");
    assertThat(titles(rig.finder(null, "main").suggest("inl")))
        .containsExactlyInAnyOrder("Inlay porto", "Inlay plain", "Inlay nota");
    assertThat(rig.titles("harbour")).containsExactly("Inlay harbour");

    rig.language = "pt-BR";
    assertThat(rig.titles("inlay"))
        .containsExactlyInAnyOrder("Inlay porto brasileiro", "Inlay plain", "Inlay nota");
  }

  @Test
  void textWithoutSpacesIsFoundByAnyPartOfIt() {
    rig.send(
        "title: Tokyo, language: ja, body: 東京都のガイドブック2026年版",
        "title: Kyoto, body: 京都の東にある寺",
        "title: Seoul, language: ko, body: 서울에서 만나요");

    assertThat(rig.titles("東京")).containsExactly("Tokyo");
    assertThat(rig.titles("寺")).containsExactly("Kyoto");
    assertThat(rig.titles("ｶﾞｲﾄﾞ ２０２６")).containsExactly("Tokyo");
    assertThat(rig.titles("서울")).containsExactly("Seoul");
    assertThat(rig.search("東京").hits().get(0).snippet()).startsWith("<mark>東京</mark>都");
  }

  @Test
  void aTypoIsMendedAndTheAnswerSaysSo() {
    rig.send(
        "title: Lighthouse, body: The keeper's café",
        "title: Other, body: keener winds in order 12345");

    Results mended = rig.search("lihgthouse keeper");
    assertThat(titles(mended)).containsExactly("Lighthouse");
    assertThat(mended.didYouMean()).isEqualTo("lighthouse keeper");
    assertThat(rig.search("litehouse").total()).isZero();
    assertThat(rig.search("lihgthuose").didYouMean()).isEqualTo("lighthouse");
    assertThat(rig.search("cafw").didYouMean()).isEqualTo("café");
    assertThat(rig.search("keener").didYouMean()).isNull();
    assertThat(rig.search("12346").total()).isZero();
  }

  @Test
  void suggestionsAreTitlesThatFitWhatIsTypedSoFar() throws IOException {
    rig.send("title: Harbour walks", "title: Harbour tours", "title: Trains, body: harbour walks");

    assertThat(titles(rig.finder(null, "main").suggest("har")))
        .containsExactlyInAnyOrder("Harbour walks", "Harbour tours");
    assertThat(titles(rig.finder(null, "main").suggest("harbours wa")))
        .containsExactly("Harbour walks");
    assertThat(rig.finder(null, "main").suggest("").hits()).isEmpty();
  }

  @Test
  void filtersNarrowAndFacetsCountAndDatesSort() {
    rig.send(
        "title: A, body: tide, author: Ann, date: '2024-05-01T23:30:00Z'",
        "title: B, body: tide, author: Ann, type: memo, date: 2025-01-01",
        "title: C, body: tide, author: Bo, link: 'cms:notes:view:1', date: 2025-06-01",
        "title: D, body: tide");

    Map<String, List<Results.Count>> facets = rig.ask(Rig.EDITOR, "q=tide&details=true").facets();
    assertThat(facets.get("type"))
        .containsExactly(new Results.Count("note", 3), new Results.Count("memo", 1));
    assertThat(facets.get("zone"))
        .containsExactly(new Results.Count("site", 3), new Results.Count("cms", 1));
    assertThat(facets.get("author"))
        .containsExactly(new Results.Count("Ann", 2), new Results.Count("Bo", 1));
    assertThat(facets.get("year"))
        .containsExactly(new Results.Count("2025", 2), new Results.Count("2024", 1));
    assertThat(titles(rig.ask(Rig.EDITOR, "q=tide&sort=date"))).containsExactly("C", "B", "A", "D");
    assertThat(titles(rig.ask(Rig.EDITOR, "q=tide&type=memo"))).containsExactly("B");
    assertThat(titles(rig.ask(Rig.EDITOR, "q=tide&zone=cms"))).containsExactly("C");
    assertThat(titles(rig.ask(Rig.EDITOR, "q=tide&to=2024-05-01"))).containsExactly("A");
    assertThat(titles(rig.ask(Rig.EDITOR, "author=Ann&author=Bo&from=2025-01-01&sort=date")))
        .containsExactly("C", "B");
  }

  @Test
  void pagesHoldEachHitOnceWithLiveHitsAmongThem() {
    rig.send(
        IntStream.range(0, 70)
            .mapToObj(i -> "title: own" + i + ", body: tide, date: " + (1950 + i) + "-01-01")
            .toArray(String[]::new));
    List<JsonNode> items =
        IntStream.range(0, 7)
            .<JsonNode>mapToObj(
                i ->
                    Json.tree(
                        Map.of(
                            "addon",
                            "wiki",
                            "title",
                            "live" + i,
                            "link",
                            "site:wiki",
                            "url",
                            "/site/wiki",
                            "date",
                            (1950 + 10 * i) + "-06-01")))
            .toList();
    PageService.Live live = new PageService.Live(items, List.of("slow"));

    for (String sort : List.of("relevance", "date")) {
      Results whole = rig.ask(null, "main", Query.parse("q=tide&limit=100&sort=" + sort), live);
      List<String> paged = new ArrayList<>();
      for (int offset = 0; offset < 90; offset += 15) {
        paged.addAll(
            titles(
                rig.ask(
                    null,
                    "main",
                    Query.parse("q=tide&limit=15&sort=" + sort + "&offset=" + offset),
                    live)));
      }
      assertThat(paged).hasSize(77).doesNotHaveDuplicates().isEqualTo(titles(whole));
      assertThat(whole.total()).isEqualTo(77);
      assertThat(whole.missing()).containsExactly("slow");
      assertThat(paged.indexOf(sort.equals("date") ? "live6" : "live0"))
          .isEqualTo(sort.equals("date") ? 9 : 1);
    }
    assertThat(titles(rig.ask(null, "main", Query.parse("q=tide&type=wiki&from=2010-01-01"), live)))
        .containsExactly("live6");
  }

  @Test
  void aWordThatALiveSourceKnowsIsNoTypo() {
    rig.send("title: Lighthouse");
    JsonNode item =
        Json.tree(
            Map.of(
                "addon", "wiki", "title", "Nighthouse", "link", "site:wiki", "url", "/site/wiki"));

    Results results =
        rig.ask(
            null,
            "main",
            Query.parse("q=nighthouse"),
            new PageService.Live(List.of(item), List.of()));

    assertThat(titles(results)).containsExactly("Nighthouse");
    assertThat(results.didYouMean()).isNull();
  }

  @Test
  void aSnippetIsEscapedAndShowsTheMatchWhereverItIs() {
    rig.send(
        "title: Short, body: '<script>alert(1)</script> & running'",
        "title: Long, body: '" + "filler ".repeat(20_000) + "the needle is here'");

    assertThat(rig.search("run script").hits().get(0).snippet())
        .isEqualTo(
            "&lt;<mark>script</mark>&gt;alert(1)&lt;/<mark>script</mark>&gt; &amp; <mark>running</mark>");
    assertThat(rig.search("needle").hits().get(0).snippet())
        .startsWith("… filler")
        .endsWith("the <mark>needle</mark> is here");
  }

  @Test
  void nothingThatIsTypedIsAnError() {
    List<String> languages =
        List.of(
            "ar", "ca", "da", "de", "el", "en", "es", "et", "eu", "fi", "fr", "ga", "hi", "hu",
            "id", "it", "lt", "nb", "nl", "no", "pt", "ro", "ru", "sr", "sv", "tr", "zz");
    rig.send(
        languages.stream()
            .map(language -> "title: tide, language: " + language)
            .toArray(String[]::new));
    List<String> pieces =
        List.of(
            "tide",
            "\"",
            "-",
            "*",
            " ",
            " ",
            "(",
            "\\",
            "OR",
            "title:",
            "~9",
            "/.*/",
            "東",
            "\ud83d",
            "\0",
            "éées",
            "ﷺ",
            "\u0301",
            "x".repeat(300),
            "{\"",
            "q");
    Random random = new Random(7);

    assertThat(rig.search("tide " + "-informaciónes ".repeat(200)).total())
        .isEqualTo(languages.size());
    for (int i = 0; i < 40; i++) {
      String typed =
          random
              .ints(random.nextInt(12), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      assertThat(rig.search(typed).total()).as(typed).isIn(0L, (long) languages.size());
    }
  }

  @Test
  void aHiddenDocumentShowsInNoTotalFacetSpellingOrSuggestion() throws IOException {
    rig.send(
        "title: Open, body: plans",
        "title: Members only, body: plans, access: member",
        "title: Takeover, body: plans, access: [editors], author: Secret, type: memo",
        "title: Takeover draft, body: plans, link: 'cms:notes:view:9'",
        "title: Takeover elsewhere, body: plans, apps: [shop]",
        "title: Takeover nowhere, body: plans, link: 'site:gone:view:9'",
        "title: Takeover by action, body: plans, link: 'cms:notes:action=view'");

    Results guest = rig.ask(null, "q=plans&details=true");
    assertThat(guest.total()).isEqualTo(1);
    assertThat(guest.facets())
        .containsEntry("author", List.of())
        .containsEntry("type", List.of(new Results.Count("note", 1)))
        .containsEntry("zone", List.of(new Results.Count("site", 1)));
    assertThat(rig.search("takeovre")).isEqualTo(rig.search("zzzzzzzz"));
    assertThat(rig.finder(null, "main").suggest("take").hits()).isEmpty();
    assertThat(titles(rig.ask(Rig.MEMBER, "q=plans")))
        .containsExactlyInAnyOrder("Open", "Members only");
    assertThat(rig.ask(Rig.EDITOR, "q=plans").total()).isEqualTo(5);
    assertThat(rig.ask(Rig.EDITOR, "q=takeovre").didYouMean()).isEqualTo("takeover");
    assertThat(titles(rig.ask(null, "shop", Query.parse("q=takeover"), PageService.Live.NONE)))
        .containsExactly("Takeover elsewhere");
  }

  @Test
  void aChangedRuleTakesEffectWithNoWriteToTheIndex() {
    rig.send("title: Tide");
    assertThat(rig.titles("tide")).hasSize(1);

    rig.grant("site:notes:view", Access.MEMBER);
    assertThat(rig.titles("tide")).isEmpty();
    assertThat(rig.ask(Rig.MEMBER, "q=tide").total()).isEqualTo(1);

    rig.turnOff();
    assertThat(rig.ask(Rig.MEMBER, "q=tide").total()).isZero();
  }
}
