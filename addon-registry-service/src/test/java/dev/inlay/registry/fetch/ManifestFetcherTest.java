package dev.inlay.registry.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.net.AllowedAddons;
import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.Vertx;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestFetcherTest {
  private static final String MANIFEST = "protocol: 1\nname: a\nversion: 1.0.0\n";
  private static final int LIMIT = 2_000;

  private final Vertx vertx = Vertx.vertx();
  private final List<String> requested = new CopyOnWriteArrayList<>();
  private ManifestFetcher fetcher = fetcher(Duration.ofSeconds(10));
  private HttpServer addon;
  private String url;

  @BeforeEach
  void start() throws IOException {
    addon = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    addon.start();
    url = "http://127.0.0.1:" + addon.getAddress().getPort() + "/inlay.yaml";
  }

  @AfterEach
  void stop() {
    addon.stop(0);
    vertx.close();
  }

  @Test
  void takesGzipAndTheDeclaredCharset() throws Exception {
    byte[] text = (MANIFEST + "description: Опросы").getBytes(Charset.forName("KOI8-R"));
    serve(
        200,
        gzip(text),
        Map.of("Content-Encoding", "gzip", "Content-Type", "text/yaml; charset=\"KOI8-R\""));
    assertThat(fetch(url).description()).isEqualTo("Опросы");
  }

  @Test
  void holdsCallbacksToTheAllowList() {
    String paths = "lifecycle: {install: /i, uninstall: 'http://localhost/u'}";
    serve(200, (MANIFEST + paths).getBytes(UTF_8), Map.of());
    assertThat(refusal(url))
        .contains("lifecycle.uninstall", "inlay.addons.allow")
        .doesNotContain("lifecycle.install");
  }

  @Test
  void takesAManifestOfExactlyTheLimit() throws Exception {
    serve(200, padded(LIMIT), Map.of());
    assertThat(fetch(url).name()).isEqualTo("a");
  }

  @Test
  void cutsOffADownloadThatNeverEnds() {
    handle(
        call -> {
          call.sendResponseHeaders(200, 0);
          call.getResponseBody().write(padded(LIMIT + 1));
          call.getResponseBody().flush();
        });
    assertThat(refusal(url)).contains("2000 bytes (inlay.limits.manifest)");
  }

  @Test
  void theLimitHoldsAfterUnpacking() throws IOException {
    serve(200, gzip(padded(LIMIT + 1)), Map.of("Content-Encoding", "gzip"));
    assertThat(refusal(url)).contains("inlay.limits.manifest");
  }

  @Test
  void namesBrokenGzip() {
    serve(200, padded(100), Map.of("Content-Encoding", "gzip"));
    assertThat(refusal(url)).contains("gzip data is broken");
  }

  @Test
  void namesAStatusButNotItsBody() {
    serve(404, "private".getBytes(UTF_8), Map.of());
    assertThat(refusal(url)).contains("answered 404").doesNotContain("private");
  }

  @Test
  void neverFollowsARedirect() {
    serve(302, padded(100), Map.of("Location", "/elsewhere"));
    assertThat(refusal(url)).contains("302", "never followed");
    assertThat(requested).containsExactly("/inlay.yaml");
  }

  @Test
  void aCutOffBodyIsNotTakenForAShortManifest() {
    handle(
        call -> {
          call.sendResponseHeaders(200, LIMIT);
          call.getResponseBody().write(padded(100));
          call.getResponseBody().flush();
          throw new IOException("hang up");
        });
    assertThat(refusal(url)).contains("closed before");
  }

  @Test
  void givesUpAtTheDeadline() {
    fetcher = fetcher(Duration.ofMillis(200));
    handle(call -> call.sendResponseHeaders(200, 0));
    assertThat(refusal(url)).contains("timed out after 200 ms");
  }

  @Test
  void aFailedFetchGivesBackItsSlot() {
    addon.stop(0);
    for (int i = 0; i < 40; i++) {
      assertThat(refusal(url)).contains("refused");
    }
  }

  @Test
  void sendsNothingToAHostOffTheList() {
    serve(200, padded(100), Map.of());
    assertThat(refusal(url.replace("127.0.0.1", "localhost"))).contains("inlay.addons.allow");
    assertThat(requested).isEmpty();
  }

  @Test
  void namesEachPathThatLeadsOffTheList() {
    String paths =
        """
        assets: //other.invalid/assets
        blocks: {near: {path: /b}, far: {path: "http://other.invalid/b"}}
        modules: {m: {screens: {s: {path: "http://other.invalid/{id}", access: public}}}}
        """;
    serve(200, (MANIFEST + paths).getBytes(UTF_8), Map.of());
    assertThat(refusal(url))
        .contains("assets is", "blocks.far.path", "modules.m.screens.s.path")
        .doesNotContain("near");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "inlay.yaml", "http://", "http://[", "file:inlay.yaml"})
  void refusesWhatIsNoHttpAddress(String address) {
    assertThat(refusal(address)).contains("http or https address");
  }

  private ManifestFetcher fetcher(Duration timeout) {
    AllowedAddons allowed = () -> List.of("127.0.0.1");
    return new ManifestFetcher(vertx, allowed, new MemorySize(BigInteger.valueOf(LIMIT)), timeout);
  }

  private Manifest fetch(String address) throws Exception {
    Field field = Field.root(Json.tree(Map.of("url", address))).get("url");
    try {
      return fetcher
          .fetch(field)
          .toCompletionStage()
          .toCompletableFuture()
          .get(20, TimeUnit.SECONDS)
          .manifest();
    } catch (ExecutionException failed) {
      throw (Exception) failed.getCause();
    }
  }

  private String refusal(String address) {
    ProblemException refusal = catchThrowableOfType(ProblemException.class, () -> fetch(address));
    assertThat(refusal.problem().status()).isEqualTo(422);
    return refusal.getMessage();
  }

  private void serve(int status, byte[] body, Map<String, String> headers) {
    handle(
        call -> {
          requested.add(call.getRequestURI().getPath());
          headers.forEach(call.getResponseHeaders()::add);
          call.sendResponseHeaders(status, body.length);
          call.getResponseBody().write(body);
          call.close();
        });
  }

  private void handle(HttpHandler handler) {
    addon.createContext("/", handler);
  }

  private static byte[] padded(int length) {
    return (MANIFEST + "#".repeat(length - MANIFEST.length())).getBytes(UTF_8);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
