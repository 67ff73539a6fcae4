package dev.inlay.e2e;

import static dev.inlay.e2e.harness.Site.block;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Download;
import dev.inlay.e2e.harness.SecondPair;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import dev.inlay.e2e.harness.Twin;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Caching on two gateways and two page services. */
class CacheReplicasIT {
  private static final Map<String, AtomicInteger> VALUES = new ConcurrentHashMap<>();
  private static SecondPair second;
  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() {
    second = SecondPair.get();
    addon =
        new TestAddon("replicas")
            .install(
                """
                blocks:
                  r_value: { path: /value, timeoutMs: 60000, cache: { ttl: 600 } }
                  r_groups: { path: /value, timeoutMs: 60000, cache: { ttl: 600, vary: [groups, language] } }
                  r_user: { path: /value, timeoutMs: 60000, cache: { ttl: 600, vary: [user] } }
                  r_live: { path: /live, timeoutMs: 60000, fallback: resting }
                modules:
                  replicas:
                    screens:
                      write: { path: "/write/{id}", methods: [POST], access: public }
                """);
    site =
        Site.create(
            "replicas",
            Map.of(
                "languages",
                List.of("en", "nl"),
                "security",
                Map.of("csrfExempt", List.of("/site/replicas/write/*"))));
    addon.html("/live", "live");
    addon.on(
        "/write",
        call -> {
          String name = call.path().substring("/write/".length());
          value(name).incrementAndGet();
          call.response()
              .setStatusCode(303)
              .putHeader("Location", "/")
              .putHeader("Inlay-Purge", "value:" + name)
              .end();
        });
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  @BeforeEach
  void script() {
    addon.on("/value", CacheReplicasIT::render).forgetCalls();
  }

  private static AtomicInteger value(String name) {
    return VALUES.computeIfAbsent(name, unused -> new AtomicInteger());
  }

  private static void render(HttpServerRequest call) {
    String name = call.getParam("n");
    String facts =
        Stream.of("Groups", "Language", "User-Name")
            .map(fact -> call.getHeader("Inlay-" + fact))
            .filter(Objects::nonNull)
            .map(fact -> " " + fact)
            .collect(Collectors.joining());
    TestAddon.html(call)
        .putHeader("Surrogate-Key", "value:" + name)
        .end("[" + value(name) + facts + "]");
  }

  private static String page(String name) {
    return second.awaitPage(site, site.page(name, block("r_value", "param-n=" + name)));
  }

  private static String onSecond(String path) {
    return Site.bodyOf(second.via(site.guest()).get(path));
  }

  private static void change(String name) {
    value(name).incrementAndGet();
    Stack.api()
        .body(Map.of("tags", List.of("value:" + name)))
        .post("/cache/purge")
        .then()
        .statusCode(200);
  }

  /** Posts as a browser would, and gives the cookies that it then holds. */
  private static Map<String, String> post(RequestSpecification request, String name) {
    return request.post("/site/replicas/write/" + name).then().statusCode(303).extract().cookies();
  }

  @Test
  void aHundredColdRequests_reachTheAddonOnceAReplica() {
    String page = page("cold");
    List<HttpServerRequest> held = addon.hold("/value");
    List<Download> visitors =
        IntStream.range(0, 100)
            .mapToObj(
                i ->
                    i % 2 == 0
                        ? Download.of(site, page)
                        : Download.via(second.gateway(), site, page))
            .toList();
    await()
        .atMost(Duration.ofSeconds(30))
        .until(() -> visitors.stream().allMatch(Download::hasHead) && held.size() >= 2);

    held.forEach(CacheReplicasIT::render);

    assertThat(visitors).allMatch(visitor -> visitor.whole().contains("[0]"));
    assertThat(held).hasSize(2);
    visitors.forEach(Download::close);
  }

  @Test
  void aCachedPageNeedsNoHop_andOneWithLiveBlocksExactlyOne() {
    String live =
        site.page(
            "hops-live",
            block("r_value", "param-n=hops")
                + block("r_live", "param-n=1")
                + block("r_live", "param-n=2"));
    String cached = page("hops");
    site.body(cached);
    await()
        .until(
            () ->
                onSecond(cached).equals("[0]")
                    && second.via(site.guest()).get(cached).header("Cache-Status").contains("hit"));
    onSecond(live);

    long before = second.hops();
    IntStream.range(0, 10).forEach(i -> assertThat(onSecond(cached)).isEqualTo("[0]"));
    assertThat(second.hops()).isEqualTo(before);
    IntStream.range(0, 10).forEach(i -> assertThat(onSecond(live)).isEqualTo("[0]livelive"));
    assertThat(second.hops()).isEqualTo(before + 10);
    assertThat(addon.calls("/live")).hasSize(22);
    assertThat(second.gateway().count("inlay_cache_pages_total{result=\"hit\""))
        .isGreaterThanOrEqualTo(20);
  }

  @Test
  void aSectionThatOneReplicaRendered_isSharedWithTheOther() {
    List<String> pages =
        IntStream.range(0, 10)
            .mapToObj(i -> site.page("shared" + i, block("r_value", "param-n=shared" + i)))
            .toList();
    second.awaitPage(site, "");
    long before = second.pages().count("inlay_cache_sections_total{result=\"shared\"");
    pages.forEach(site::body);
    pages.forEach(CacheReplicasIT::onSecond);

    long shared = second.pages().count("inlay_cache_sections_total{result=\"shared\"") - before;
    assertThat(shared).isPositive();
    assertThat(addon.calls("/value")).hasSize(20 - (int) shared);
  }

  @Test
  void aRenderThatBeganBeforeAPurge_isKeptNowhere() {
    String page = page("slow");
    List<HttpServerRequest> held = addon.hold("/value");
    try (Download slow = Download.of(site, page)) {
      await().until(() -> held.size() == 1);
      addon.on("/value", CacheReplicasIT::render);
      Map<String, String> cookies = post(second.via(site.guest()), "slow");
      TestAddon.html(held.get(0)).putHeader("Surrogate-Key", "value:slow").end("[0]");
      assertThat(slow.whole()).contains("[0]");

      assertThat(onSecond(page)).isEqualTo("[1]");
      assertThat(Site.bodyOf(site.guest().cookies(cookies).get(page))).isEqualTo("[1]");
      assertThat(site.body(page)).isEqualTo("[1]");
    }
  }

  @Test
  void purges_spreadWhileKafkaIsStopped_andAnEventPurgesOnceItIsBack() throws Exception {
    String page = page("kafka");
    assertThat(List.of(site.body(page), onSecond(page))).containsOnly("[0]");
    Stack.kill("kafka");
    try {
      change("kafka");
      assertThat(site.body(page)).isEqualTo("[1]");
      await().until(() -> onSecond(page).equals("[1]"));
    } finally {
      Stack.inlay("restart", "kafka");
    }

    value("kafka").incrementAndGet();
    Map<String, Object> settings =
        Map.of("bootstrap.servers", "127.0.0.1:" + Stack.process("kafka").path("port").asInt());
    try (KafkaProducer<String, String> producer =
        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      String event =
          "{\"specversion\": \"1.0\", \"id\": \"1\", \"source\": \"/test\", \"type\": \"dev.inlay.cache.purge\", \"data\": {\"tags\": [\"value:kafka\"]}}";
      producer.send(new ProducerRecord<>("inlay.purges", "not an event")).get();
      producer.send(new ProducerRecord<>("inlay.purges", event)).get();
    }
    await()
        .atMost(Duration.ofSeconds(90))
        .until(() -> site.body(page).equals("[2]") && onSecond(page).equals("[2]"));
  }

  @Test
  void aReplicaThatIsCutOff_servesWhatItHolds_exceptToThePoster_andCatchesUp() {
    String untouched = site.page("untouched", block("r_value", "param-n=untouched"));
    String page = page("cut");
    assertThat(List.of(onSecond(page), onSecond(untouched))).containsOnly("[0]");
    second.toCache().unplug();
    try {
      Map<String, String> cookies = post(site.guest(), "cut");
      assertThat(onSecond(page)).isEqualTo("[0]");
      assertThat(Site.bodyOf(second.via(site.guest()).cookies(cookies).get(page))).isEqualTo("[1]");
    } finally {
      second.toCache().plugIn();
    }
    await().until(() -> onSecond(page).equals("[1]"));
    assertThat(second.via(site.guest()).get(untouched).header("Cache-Status")).contains("hit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cache-service", "redis"})
  void withTheCacheDown_pagesAreStillRight_andThePurgeIsMadeLater(String process) {
    String fresh = site.page("fresh-" + process, block("r_value", "param-n=fresh-" + process));
    String page = page(process);
    assertThat(List.of(site.body(page), onSecond(page))).containsOnly("[0]");
    Stack.kill(process);
    try {
      assertThat(List.of(site.body(fresh), site.body(page))).containsOnly("[0]");
      Stack.api().body(Map.of("all", true)).post("/cache/purge").then().statusCode(503);

      Map<String, String> cookies = post(site.guest(), process);
      assertThat(site.body(page)).isEqualTo("[1]");
      assertThat(Site.bodyOf(second.via(site.guest()).cookies(cookies).get(page))).isEqualTo("[1]");
    } finally {
      Stack.inlay("restart", process);
    }
    await()
        .atMost(Duration.ofSeconds(30))
        .until(
            () ->
                onSecond(page).equals("[1]")
                    && site.guest().get(page).header("Cache-Status").contains("hit"));
  }

  @Test
  void aRandomMixOfVisitorsWritesAndPurges_neverShowsAnothersDataOrAnOldValue() throws Exception {
    List<String> names = List.of("mix0", "mix1", "mix2");
    names.forEach(
        name ->
            site.page(
                name,
                Stream.of("r_value", "r_groups", "r_user")
                    .map(kind -> block(kind, "param-n=" + name))
                    .collect(Collectors.joining())));
    second.awaitPage(site, "");
    Map<String, NavigableMap<Long, Integer>> purgedAt =
        names.stream()
            .collect(
                Collectors.toMap(
                    name -> name, name -> new java.util.concurrent.ConcurrentSkipListMap<>()));
    List<String> users = List.of("guest", "member", "editor", "admin");
    ExecutorService visitors = Executors.newFixedThreadPool(users.size());
    try {
      for (var outcome :
          visitors.invokeAll(
              users.stream()
                  .map(user -> (Callable<Object>) () -> wander(user, names, purgedAt))
                  .toList())) {
        outcome.get();
      }
    } finally {
      visitors.shutdownNow();
    }
  }

  /** One visitor's seeded walk. {@code purgedAt} holds when each value's write was acknowledged. */
  private static Object wander(
      String user, List<String> names, Map<String, NavigableMap<Long, Integer>> purgedAt) {
    Random random = new Random(user.hashCode());
    String groups = Map.of("editor", "editors", "admin", "administrators").getOrDefault(user, "");
    Map<String, String> cookies = new HashMap<>();
    Map<String, Integer> ownWrites = new HashMap<>();
    for (int step = 0; step < 150; step++) {
      String name = names.get(random.nextInt(names.size()));
      String language = random.nextBoolean() ? "en" : "nl";
      boolean first = random.nextBoolean();
      RequestSpecification request =
          (user.equals("guest") ? site.guest().cookies(cookies) : site.as(user))
              .header("Accept-Language", language);
      request = first ? request : second.via(request);
      int action = random.nextInt(10);
      if (action == 0) {
        int written = value(name).get() + 1;
        cookies.putAll(post(request, name));
        purgedAt.get(name).put(System.nanoTime(), written);
        // A guest's cookie works on every gateway; a bearer is promised only the one it wrote
        // through.
        List.of(first, user.equals("guest") ? !first : first)
            .forEach(gateway -> ownWrites.put(name + gateway, written));
      } else if (action == 1) {
        Stack.api()
            .body(Map.of("tags", List.of("value:" + name), "soft", random.nextBoolean()))
            .post("/cache/purge")
            .then()
            .statusCode(200);
      } else {
        int anyones =
            purgedAt
                .get(name)
                .headMap(System.nanoTime() - TimeUnit.SECONDS.toNanos(1))
                .values()
                .stream()
                .max(Integer::compare)
                .orElse(0);
        Response response = request.get("/site/" + name);
        String own = user.equals("guest") ? "" : " [^\\]]*(?i:" + user + ")[^\\]]*";
        Matcher shown =
            Pattern.compile(
                    "\\[(\\d+)]\\[(\\d+) " + groups + " " + language + "]\\[(\\d+)" + own + "]")
                .matcher(Site.bodyOf(response));
        assertThat(shown.matches())
            .as("%s in %s saw %s", user, language, response.asString())
            .isTrue();
        for (int i = 1; i <= 3; i++) {
          assertThat(Integer.parseInt(shown.group(i)))
              .as("%s at step %d", user, step)
              .isGreaterThanOrEqualTo(Math.max(anyones, ownWrites.getOrDefault(name + first, 0)));
        }
      }
    }
    return user;
  }

  @Test
  void withCachingOff_everyRequestReachesTheAddon() {
    String page = page("off");
    try (Twin pages = new Twin("page-service", Map.of("INLAY_CACHING_ENABLED", "false"));
        Twin gateway = new Twin("gateway", Map.of("INLAY_PAGE_SERVICE_URL", pages.url())).ready()) {
      IntStream.range(0, 3)
          .forEach(i -> site.guest().baseUri(gateway.url()).get(page).then().statusCode(200));
      assertThat(addon.calls("/value")).hasSize(3);
    }
  }
}
