package dev.inlay.pages.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.text.Query;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTableTest {
  private static final Set<String> STORED =
      Set.of(
          "welcome:home",
          "welcome:site",
          "welcome:media/kit",
          "site:home",
          "site:about",
          "site:pg",
          "site:pg/about",
          "site:help/home",
          "site:help/billing",
          "site:polls/faq",
          "site:café",
          "site:old.htm",
          "cms:drafts");
  private static final Set<String> MODULES =
      Set.of("site:polls", "site:shop", "welcome:login", "cms:polls");
  private static final Catalog CATALOG =
      new Catalog() {
        @Override
        public Collection<String> zones() {
          return List.of("welcome", "site", "cms");
        }

        @Override
        public String defaultPage(String zone) {
          return "home";
        }

        @Override
        public boolean hasStoredPage(String zone, String page) {
          return STORED.contains(zone + ":" + page);
        }

        @Override
        public boolean hasModule(String zone, String page) {
          return MODULES.contains(zone + ":" + page);
        }
      };
  private static final List<Route> ROUTES =
      List.of(
          Route.parse("$language[en,nl]/shop/$action/$id", "site:shop"),
          Route.parse("$language[en,nl]/shop/basket", "site:shop:cart"),
          Route.parse("$language[en,nl]/$page", "site:"),
          Route.parse("year/$year/$id", "site:polls:view:sort=new"),
          Route.parse("z/$zone/$page/$type", ""),
          Route.parse("site/about", "site:polls:faq"));
  private static final Target HERE = Target.of("site", "about");

  private static RouteTable table(String base, LinkForm form, List<Route> routes) {
    return new RouteTable(base, form, routes, List.of("en", "de"), CATALOG);
  }

  private static Target match(RouteTable table, String address) {
    String[] parts = address.split("\\?", 2);
    return table.match(parts[0], Query.parse(parts.length > 1 ? parts[1] : null));
  }

  private static String link(RouteTable table, String pageLink) {
    return table.link(table.resolve(PageLink.parse(pageLink), HERE), "en");
  }

  @ParameterizedTest
  @CsvSource({
    "PATH, /site/polls/view/3",
    "HTM, /site/polls/view/3.htm",
    "PG, /site/pg/polls/view/3",
    "INDEX, /site/index.php?page=polls&type=view&id=3",
    "QUERY, /site/polls?action=view&id=3"
  })
  void eachForm_isWrittenWhenChosenAndAlwaysUnderstood(LinkForm form, String address) {
    assertThat(link(table("/", form, List.of()), "site:polls:view:3")).isEqualTo(address);
    assertThat(match(table("/", LinkForm.PATH, List.of()), address))
        .isEqualTo(new Target("site", "polls", "view", "3", List.of(), Query.EMPTY, null));
  }

  @ParameterizedTest
  @CsvSource({
    "/, welcome:home",
    "/site/, site:home",
    "/site/help, site:help/home",
    "/site/help/billing, site:help/billing",
    "/site/polls/faq, site:polls/faq",
    "/site/caf%C3%A9, site:café"
  })
  void storedPages_areFoundNestedAndByDefault(String address, String page) {
    assertThat(match(table("/", LinkForm.PATH, List.of()), address).pageLink()).isEqualTo(page);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/nope",
        "/site/about/more",
        "/site//about",
        "/site/../cms/drafts",
        "/cms",
        "/site/index.php?page=nope"
      })
  void addressOfNothing_matchesNothing(String address) {
    assertThat(match(table("/", LinkForm.PATH, List.of()), address)).isNull();
  }

  @Test
  void furtherSegmentsAndRepeatedKeys_keepTheirOrder() {
    Target target =
        match(
            table("/", LinkForm.PATH, List.of()),
            "/site/polls/view/3/b/a%2Fc?tag=y&page=2&tag=x+z");
    assertThat(target.args()).containsExactly("b", "a/c");
    assertThat(target.query().suffix()).isEqualTo("?tag=y&page=2&tag=x%20z");
  }

  @Test
  void customRoutes_mostSpecificWins() {
    RouteTable table = table("/", LinkForm.PATH, ROUTES);
    assertThat(match(table, "/nl/shop/basket").screen()).isEqualTo("cart");
    assertThat(match(table, "/nl/shop/view/7"))
        .isEqualTo(new Target("site", "shop", "view", "7", List.of(), Query.EMPTY, "nl"));
    assertThat(match(table, "/en/shop").screen()).isEqualTo("browse");
    assertThat(match(table, "/fr/shop/view/7")).isNull();
    assertThat(match(table, "/year/2024/5").query().suffix()).isEqualTo("?sort=new&year=2024");
  }

  @ParameterizedTest
  @CsvSource({
    "site:shop:view:7, /base/en/shop/view/7",
    "site:shop:view:7:lang=nl, /base/nl/shop/view/7",
    "site:polls:view:5:year=2024:sort=new, /base/year/2024/5",
    "site:help, /base/site/help",
    "welcome, /base/",
    "site:gone:view:1, /base/site/gone/view/1"
  })
  void links_goThroughRoutesAndTheBasePath(String pageLink, String address) {
    assertThat(link(table("/base", LinkForm.PATH, ROUTES.subList(0, 4)), pageLink))
        .isEqualTo(address);
  }

  @ParameterizedTest
  @CsvSource({
    "_SELF:_SELF:a=1, /site/about?a=1",
    "_SEARCH:drafts, /cms/drafts",
    "_SEARCH:polls:view:3, /site/polls/view/3",
    "_SELF:polls, /site/polls",
    ":/evil.test, /evil.test"
  })
  void pageLinks_resolveFromTheCurrentPage(String pageLink, String address) {
    assertThat(link(table("/", LinkForm.PATH, List.of()), pageLink)).isEqualTo(address);
  }

  @Test
  void anyGeneratedLink_matchesBackToItsTarget() {
    Random random = new Random(20261);
    List<String> words =
        List.of(
            "view",
            "browse",
            "3",
            "faq",
            "a b",
            "é/ü",
            "",
            ".",
            "..",
            "x.htm",
            "index.php",
            "pg",
            "basket",
            "100%",
            "a+b&c=d",
            "#?",
            "nl",
            "de",
            "new",
            "home",
            "😀");
    List<String> keys =
        List.of("id", "action", "type", "page", "arg", "lang", "year", "sort", "q", "");
    List<String> pages = Stream.concat(STORED.stream(), MODULES.stream()).sorted().toList();
    for (int i = 0; i < 20_000; i++) {
      String base = pick(random, List.of("/", "/shop", "/a/b"));
      RouteTable table =
          table(
              base,
              pick(random, List.of(LinkForm.values())),
              ROUTES.stream().filter(route -> random.nextBoolean()).toList());
      String page = pick(random, pages);
      boolean module = MODULES.contains(page);
      Query query = Query.EMPTY;
      while (random.nextInt(3) == 0) {
        query = query.with(pick(random, keys), pick(random, words));
      }
      Target target =
          table.complete(
              new Target(
                  page.substring(0, page.indexOf(':')),
                  page.substring(page.indexOf(':') + 1),
                  module && random.nextBoolean() ? pick(random, words) : null,
                  module && random.nextBoolean() ? pick(random, words) : null,
                  Stream.generate(() -> pick(random, words))
                      .limit(module ? random.nextInt(5) / 2 : 0)
                      .toList(),
                  query,
                  random.nextInt(4) == 0 ? "de" : null));

      String link = table.link(target, "en");

      assertThat(link).startsWith(table.prefix() + "/").doesNotStartWith("//");
      assertThat(URI.create(link).normalize()).hasToString(link);
      Target back = match(table, link.substring(table.prefix().length()));
      assertThat(
              target.sameAs(back)
                  || (target.language() == null && target.withLanguage("en").sameAs(back)))
          .as("%s as %s came back as %s", target, link, back)
          .isTrue();
    }
  }

  private static <T> T pick(Random random, List<T> from) {
    return from.get(random.nextInt(from.size()));
  }
}
