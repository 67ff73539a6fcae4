package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Chromium;
import dev.inlay.e2e.harness.Desk;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The admin zone's dashboard and its screens for addons, in a real browser. */
class AdminAddonsIT {
  private static Chromium browser;
  private static Site site;
  private static Desk admin;

  @BeforeAll
  static void signIn() {
    browser = new Chromium();
    site = Site.create("depot", Map.of("title", "The Depot", "languages", List.of("en", "nl")));
    admin = Desk.signedIn(browser, site, "admin", "/adminzone");
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
      Stack.api().delete("/addons/crates?purge=true");
      Stack.api().delete("/apps/depot");
    }
  }

  private static Handler<HttpServerRequest> items(String items) {
    return call ->
        call.response()
            .putHeader("Content-Type", "application/json")
            .end("{\"items\": [" + items.replace('\'', '"') + "]}");
  }

  private static String manifest(TestAddon addon, String name, String version, String yaml) {
    String path = "/" + version + ".yaml";
    addon.on(
        path,
        call ->
            call.response()
                .end("protocol: 1\nname: " + name + "\nversion: " + version + "\n" + yaml));
    return addon.url(path);
  }

  @Test
  void theDashboard_showsAddonsHooks_theirCalls_andTheFirstSteps() {
    try (TestAddon orders = new TestAddon("orders")) {
      orders
          .html("/open", "<p>Open orders</p>")
          .on(
              "/todo",
              items(
                  "{'title': 'Ship 3 orders to <North & South>', 'link': 'site:orders', 'done': false}"))
          .on("/count", items("{'title': 'Orders this year', 'value': 12500}"))
          .on("/menu", items("{'title': 'Open orders', 'link': 'site:orders', 'category': 'Shop'}"))
          .install(
              """
              modules:
                orders: { screens: { browse: { path: /open, access: public } } }
              hooks: { checklist: { path: /todo }, statistics: { path: /count }, admin_menu: { path: /menu } }
              """);
      site.body("/site/orders");

      admin.open("/adminzone").seesSoon(".adm-table", "orders 1.0.0");
      admin
          .sees("Ship 3 orders to <North & South>")
          .sees("12,500")
          .sees(".adm-nav", "Shop")
          .sees("Write a page")
          .inspect("admin-dashboard");
      admin
          .follow("24 hours")
          .sees(".adm-table", "orders 1.0.0")
          .follow("Search index")
          .sees("Documents")
          .inspect("admin-search");
      admin.follow("Open orders");
      assertThat(admin.tab().url()).endsWith("/site/orders");
    }
  }

  @Test
  void anAddon_isInstalled_upgradedAfterADryRun_rolledOut_turnedOff_andRemoved() {
    try (TestAddon van = new TestAddon("van").html("/old", "old van").html("/new", "new van")) {
      String block = "requires: { admin: '*' }\nblocks:\n  van: { timeoutMs: 10000, path: /";
      String page = site.page("yard", Site.block("van", ""));
      admin.open("/adminzone/addons").inspect("admin-addons").follow("Install an addon");
      admin
          .type("The address of its manifest", manifest(van, "van", "wrong", ""))
          .press("Check")
          .sees("[role=alert]", "version");
      admin
          .type("The address of its manifest", manifest(van, "van", "1.0.0", block + "old }"))
          .press("Check")
          .sees("What would change");
      Stack.api().get("/addons/van").then().statusCode(404);
      admin
          .press("Install")
          .sees("van 1.0.0 is installed.")
          .sees("td", "van 1.0.0")
          .inspect("admin-addon");

      admin
          .follow("Upgrade")
          .type(
              "The address of its manifest",
              manifest(van, "van", "1.1.0", block + "old }\n  trailer: { path: /old }"));
      admin
          .press("Check")
          .sees("1.0.0 → 1.1.0")
          .sees("tbody", "trailer")
          .inspect("admin-dry-run")
          .press("Upgrade")
          .sees("van 1.1.0 is installed.");

      String canary = manifest(van, "van", "2.0.0", block + "new }");
      admin
          .follow("Rollout")
          .type("The address of the new version’s manifest", canary)
          .type("Percentage of visitors", "100");
      admin
          .press("Start the rollout")
          .sees("Version 2.0.0 is running beside 1.1.0.")
          .inspect("admin-rollout");
      assertThat(site.body(page)).contains("new van");
      admin.follow("Roll back").press("Roll back").sees("Rolled back.");
      assertThat(site.body(page)).contains("old van");
      admin
          .type("The address of the new version’s manifest", canary)
          .press("Start the rollout")
          .follow("Promote")
          .press("Promote")
          .sees("h1", "van 2.0.0");
      admin
          .follow("History")
          .sees("tbody", "Rolled back")
          .follow("Overview")
          .inRow("depot", "Turn off")
          .sees("Saved.");
      assertThat(site.body(page)).doesNotContain("van");

      admin.follow("Uninstall").press("Uninstall").sees("Uninstalled van.");
      Stack.api().get("/addons/van").then().statusCode(404);
    }
  }

  @Test
  void options_getAFormFromTheirTypes_whichSendsOnlyWhatChanged_andNeverShowsASecret() {
    try (TestAddon till = new TestAddon("till")) {
      till.install(
          """
          options:
            limit: { type: integer, title: Most items, default: 5, max: 9, category: Orders, group: Limits }
            rate: { type: float, title: Tax, default: 0.20, category: Orders, group: Limits }
            open: { type: tick, title: Open, default: true, category: Orders }
            thanks: { type: transline, title: Thanks, default: Thank you, category: Looks }
            tint: { type: colour, title: Tint, default: '#0b6b62', category: Looks }
            paper: { type: list, title: Paper, choices: [a4, roll], category: Looks }
            note: { type: comcode, title: Note, description: Printed under the total., category: Looks }
            key: { type: secret, title: Bank key }
            points: { type: integer, title: Loyalty points, needs: loyalty }
          """);
      admin
          .open("/adminzone/options")
          .follow("till")
          .type("Most items", "10")
          .press("Save")
          .sees(".adm-error", "up to 9");
      admin
          .type("Most items", "7")
          .type("Thanks (Dutch)", "Bedankt")
          .type("Bank key", "s3cret")
          .field("Open")
          .uncheck();
      admin.press("Save").sees("Saved.").sees("It is set").inspect("admin-options");
      assertThat(admin.tab().content()).doesNotContain("s3cret", "Loyalty points");
      assertThat(
              Stack.json(Stack.api().get("/addons/till/options/depot").asString()).path("values"))
          .isEqualTo(
              Stack.json(
                  "{\"limit\": 7, \"open\": false, \"thanks\": {\"en\": \"Thank you\", \"nl\": \"Bedankt\"}}"));

      Stack.api()
          .body(Map.of("values", Map.of("limit", 2)))
          .patch("/addons/till/options/depot")
          .then()
          .statusCode(200);
      admin.press("Save").sees("Someone else changed this");
    }
  }

  @Test
  void aBundlesSchema_isOverridden_afterItsSqlIsShown_andALossNeedsConsent(@TempDir Path folder)
      throws IOException {
    Path bundle = folder.resolve("crates.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bundle))) {
      zip.putNextEntry(new ZipEntry("inlay.yaml"));
      zip.write(
          """
          protocol: 1
          name: crates
          version: 1.0.0
          requires: { content: '*' }
          schema: { objects: { Crate: { access: { read: public, write: [editors] }, columns: { id: null, label: varchar(40) } } } }
          """
              .getBytes(StandardCharsets.UTF_8));
    }
    admin.open("/adminzone/addons/install").field("Or a bundle, as a zip").setInputFiles(bundle);
    admin.press("Check").sees("pre", "label").press("Install").sees("crates 1.0.0 is installed.");

    String changes = "This site’s changes to its objects, in YAML";
    admin
        .follow("Schema")
        .type(changes, "Crate:\n  columns:\n    weight: integer")
        .press("Check")
        .sees(".card pre", "weight")
        .inspect("admin-schema");
    admin.press("Apply").sees("The schema is changed.").sees("From the override");
    assertThat(
            Stack.api()
                .body(Map.of("label", "a", "weight", 3))
                .post("/content/crates/Crate")
                .<Integer>path("weight"))
        .isEqualTo(3);

    admin
        .type(changes, "")
        .press("Check")
        .sees("This loses data")
        .field("I accept that this data is lost")
        .check();
    admin.press("Apply").sees("The schema is changed.");
    assertThat(Stack.api().get("/content/crates/Crate").asString())
        .contains("label")
        .doesNotContain("weight");
  }

  @Test
  void aDeadLetter_isShown_andSentAgain() {
    try (TestAddon post =
        new TestAddon("post").on("/in", call -> call.response().setStatusCode(503).end())) {
      post.install("subscriptions:\n  parcels: { types: [depot.parcel], path: /in, attempts: 1 }");
      Stack.api()
          .body(Map.of("type", "depot.parcel", "data", "fragile"))
          .post("/events")
          .then()
          .statusCode(202);

      admin.open("/adminzone/letters?addon=post").seesSoon("tbody", "503").inspect("admin-letters");
      post.on("/in", call -> call.response().setStatusCode(204).end());
      admin.tab().locator("tbody a").first().click();
      admin.sees("pre", "fragile").press("Try again").sees("1 event is on the way again.");

      await().atMost(Duration.ofSeconds(30)).until(() -> post.calls("/in").size() == 2);
    }
  }
}
