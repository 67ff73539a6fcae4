package dev.inlay.e2e.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A site of its own, and all that is done to it while things break. */
final class Workload implements AutoCloseable {
  static final String SECRET = "for few eyes";
  private static final String PAGES = "page-service";
  private static final String POSTGRES = "postgres";
  private static final String REDIS = "redis";
  private static final String MANIFEST =
      """
      requires: { content: "^1.0.0" }
      schema:
        objects:
          Note:
            module: steadynotes
            sort: -id
            access: { read: public, write: [administrators] }
            columns: { id: null, title: varchar(255) }
            behaviors: { searchable: { title: title } }
      modules:
        steady:
          zone: site
          screens:
            save: { path: /live, methods: [POST], access: public }
      blocks:
        steady_live: { path: /live, timeoutMs: 4000 }
        steady_cached: { path: /cached, timeoutMs: 4000, cache: { ttl: 5, stale: 3600 } }
        steady_counter: { path: /counter, timeoutMs: 4000, cache: { ttl: 3600 } }
      """;

  private final Site site =
      Site.create("faults", Map.of("hostnames", List.of("*"), "basePath", "/faults"));
  private final Client guest = Client.guestOf(site);
  private final Client admin = Client.api().as("admin");
  private final AtomicInteger counter = new AtomicInteger();
  private final TestAddon addon =
      new TestAddon("steady")
          .html("/live", "is live")
          .html("/cached", "is cached")
          .on(
              "/counter",
              call ->
                  TestAddon.html(call)
                      .putHeader("Surrogate-Key", "steady")
                      .end("#" + counter.get()))
          .install(MANIFEST);
  private final Ledger pages = new Ledger(this::savePage, this::findPage);
  private final Ledger purges =
      new Ledger(this::purge, number -> requireAtLeast("counter", number));
  private final Ledger rows = new Ledger(this::saveRow, this::findRow);
  private final List<Client> gateways =
      Stack.status()
          .path("processes")
          .valueStream()
          .filter(process -> process.path("name").asText().startsWith("gateway"))
          .map(process -> new Client("http://127.0.0.1:" + process.path("port"), Map.of()))
          .toList();
  private final Intruder intruder;
  private final Probe finder;
  private final List<Probe> probes;

  Workload() throws IOException {
    for (String block : List.of("live", "cached", "counter")) {
      site.page(block, Site.block("steady_" + block, ""));
    }
    site.page("notes", Site.block("steadynotes_list", ""));
    site.page("poll", Site.block("main_poll", ""));
    site.page("site", "members", Map.of("body", SECRET, "access", "member"));
    site.page(
        "site", "administrators", Map.of("body", SECRET, "access", List.of("administrators")));
    Client member = guest.with("Cookie", Person.signedIn(site, "member", "/faults").cookieHeader());
    Client bearer = guest.as("admin");
    Client provider =
        new Client(
            "http://127.0.0.1:" + Stack.process("keycloak").path("port"),
            Map.of("Content-Type", "application/x-www-form-urlencoded"));
    String grant =
        "grant_type=client_credentials&client_id=inlay-launcher&client_secret="
            + Stack.secret("inlay-launcher");
    intruder = new Intruder(site, member);
    finder = new Probe("finding writes", 1_000, Set.of(), () -> ledgers().forEach(Ledger::keepUp));
    probes =
        List.of(
            new Probe(
                "cached pages", 20, Set.of(), () -> guest.expect("/site/cached", "is cached")),
            new Probe("live pages", 40, Set.of(PAGES), () -> guest.expect("/site/live", "is live")),
            new Probe(
                "members' pages",
                200,
                Set.of(PAGES, "session-service", REDIS),
                () -> member.expect("/site/members", SECRET)),
            new Probe(
                "bearer tokens",
                200,
                Set.of(PAGES),
                () -> bearer.expect("/site/administrators", SECRET)),
            new Probe(
                "the poll",
                300,
                Set.of(PAGES, "polls", POSTGRES),
                () -> guest.expect("/site/poll", "polls-block")),
            new Probe("saving pages", 1_000, Set.of(PAGES, POSTGRES), pages::writeNext),
            new Probe("purging", 1_000, Set.of(PAGES, "cache-service", REDIS), purges::writeNext),
            new Probe(
                "managing addons",
                500,
                Set.of("addon-registry-service", POSTGRES),
                () -> admin.get("/addons/steady")),
            new Probe(
                "getting tokens",
                500,
                Set.of("keycloak", POSTGRES),
                () ->
                    provider.succeed("POST", "/realms/inlay/protocol/openid-connect/token", grant)),
            new Probe("saving rows", 1_000, Set.of(PAGES, "content", POSTGRES), rows::writeNext),
            new Probe(
                "searching",
                500,
                Set.of(PAGES, "search-service"),
                () -> admin.expect("/search?q=inlay", "hits")),
            new Probe(
                "the admin's screens",
                1_000,
                Set.of(PAGES, "admin", POSTGRES),
                () -> bearer.expect("/cms/pages/browse", "cached")),
            new Probe("intruding", 50, Set.of(), intruder::tryNext));
  }

  List<Probe> probes() {
    return probes;
  }

  /** The probes' connections may all lead to one gateway, so this asks each by its own port. */
  void readTheCachedPageFromEveryGateway() throws IOException {
    for (Client gateway : gateways) {
      gateway.expect("/faults/site/cached", "is cached");
    }
  }

  /** A gateway that has just started holds no page, and one visit doesn't always leave it one. */
  void requireEveryGatewayToHoldTheCachedPage() throws IOException {
    for (Client gateway : gateways) {
      assertThat(gateway.send("GET", "/faults/site/cached", "").headers().allValues("Cache-Status"))
          .anyMatch(status -> status.contains("hit"));
    }
  }

  List<Ledger> ledgers() {
    return List.of(pages, purges, rows);
  }

  List<String> admitted() {
    return intruder.admitted();
  }

  static String page(String body) {
    return "{\"title\": \"t\", \"format\": \"html\", \"layout\": \"bare\", \"body\": \"%s\"}"
        .formatted(body);
  }

  /** Makes a page, and changes one that the gateways hold. */
  private void savePage(int number) throws IOException {
    admin.succeed("PUT", "/apps/faults/zones/site/pages/saved-" + number, page("saved" + number));
    admin.succeed("PUT", "/apps/faults/zones/site/pages/latest", page("#" + number));
  }

  private void findPage(int number) throws IOException {
    guest.expect("/site/saved-" + number, "saved" + number);
    requireAtLeast("latest", number);
    admin.expect("/search?app=faults&q=saved" + number, "/site/saved-" + number + "\"");
  }

  private void saveRow(int number) throws IOException {
    admin.succeed(
        "POST", "/content/steady/Note", "{\"title\": \"#%1$d row%1$d\"}".formatted(number));
  }

  private void findRow(int number) throws IOException {
    String title = "#%1$d row%1$d".formatted(number);
    admin.expect("/content/steady/Note?title=" + URLEncoder.encode(title, UTF_8), title);
    requireAtLeast("notes", number);
    admin.expect("/search?app=faults&q=row" + number, title);
  }

  private void purge(int number) throws IOException {
    counter.set(number);
    admin.succeed("POST", "/cache/purge", "{\"tags\": [\"steady\"]}");
  }

  private void requireAtLeast(String page, int number) throws IOException {
    Matcher shown = Pattern.compile(">#(\\d+)").matcher(guest.get("/site/" + page));
    assertThat(shown.find()).as(page + " shows a number").isTrue();
    assertThat(Integer.parseInt(shown.group(1))).as(page).isGreaterThanOrEqualTo(number);
  }

  @Override
  public void close() throws InterruptedException {
    finder.close();
    for (Probe probe : probes) {
      probe.close();
    }
    Stack.api().delete("/addons/steady?purge=true");
    addon.close();
    Stack.api().delete("/apps/" + site.name());
  }
}
