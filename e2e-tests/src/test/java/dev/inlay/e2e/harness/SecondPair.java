package dev.inlay.e2e.harness;

import static org.awaitility.Awaitility.await;

import io.restassured.specification.RequestSpecification;
import io.vertx.core.http.HttpServerRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A second gateway with a page service of its own, for the rest of the run. Both reach the cache
 * service through a cable, and nothing else sends them requests, so their counters are exact.
 */
public record SecondPair(Twin gateway, Twin pages, Cable toCache, TestAddon marker) {
  /** The second page service's own site folder, in which tests may put files. */
  public static final Path SITE =
      Path.of("target/second-site-" + System.currentTimeMillis()).toAbsolutePath();

  /** The requests that its gateway lets be under way. */
  public static final int MAX_REQUESTS = 300;

  private static final List<String> SPANS = new CopyOnWriteArrayList<>();
  private static SecondPair running;

  public static synchronized SecondPair get() {
    if (running == null) {
      Cable cable = new Cable("cache-service");
      TestAddon marker =
          new TestAddon("marker").html("/mark", "marked").on("/v1/traces", SecondPair::collect);
      Map<String, String> both =
          Map.of(
              "INLAY_CACHE_SERVICE_URL",
              cable.url(),
              "INLAY_TRACING_ENDPOINT",
              marker.url(""),
              "INLAY_TRACING_RATIO",
              "0",
              "QUARKUS_LOG_CONSOLE_JSON_ENABLED",
              "true");
      Twin pages =
          new Twin("page-service", with(both, Map.of("INLAY_SITE_FOLDER", SITE.toString())));
      Twin gateway =
          new Twin(
              "gateway",
              with(
                  both,
                  Map.of(
                      "INLAY_PAGE_SERVICE_URL",
                      pages.url(),
                      "INLAY_GATEWAY_TRUSTED_PROXIES",
                      "127.0.0.1",
                      "INLAY_MAX_REQUESTS",
                      "" + MAX_REQUESTS)));
      running = new SecondPair(gateway.ready(), pages.ready(), cable, marker);
    }
    return running;
  }

  private static Map<String, String> with(Map<String, String> some, Map<String, String> more) {
    Map<String, String> all = new HashMap<>(some);
    all.putAll(more);
    return all;
  }

  private static void collect(HttpServerRequest export) {
    export
        .body()
        .onSuccess(
            body -> {
              SPANS.add(HexFormat.of().formatHex(body.getBytes()));
              export.response().end();
            });
  }

  /** All that the two have sent to their collector, in hexadecimal. */
  public String spans() {
    return String.join("", SPANS);
  }

  /** Ends it, before a test that restarts the services whose files it runs from. */
  public static synchronized void stop() {
    if (running != null) {
      running.gateway.close();
      running.pages.close();
      running.toCache.close();
      running.marker.close();
      running = null;
    }
  }

  /** The same request, sent to this gateway. */
  public RequestSpecification via(RequestSpecification request) {
    return request.baseUri(gateway.url());
  }

  /**
   * Waits until it has heard of every page and addon that was written through the first gateway.
   */
  public String awaitPage(Site site, String path) {
    String name = "mark" + System.nanoTime();
    marker.install("blocks: { " + name + ": { path: /mark } }");
    String mark = site.page(name, Site.block(name, ""));
    await()
        .atMost(Duration.ofSeconds(30))
        .until(() -> via(site.guest()).get(mark).asString().contains("marked"));
    return path;
  }

  /** The calls that its gateway has made to its page service for visitors. */
  public long hops() {
    return pages.count("inlay_gateway_calls_total");
  }
}
