package dev.inlay.launcher.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.launcher.support.Http;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private static final String BLOCK = "blocks: { b: { path: /x, timeoutMs: 10000 } }";
  private static final String CACHED =
      "blocks: { b: { path: /x, timeoutMs: 10000, cache: { ttl: 9, vary: [language] } } }";
  private static final String SCREEN =
      "modules: { m: { screens: { browse: { path: /x, access: public } } } }";
  private static final Map<String, String> KINDS =
      Map.of("block", BLOCK, "cached", CACHED, "screen", SCREEN);

  private final Map<String, String> params = new HashMap<>();
  private FakeAddon addon;
  private Keys keys;

  @BeforeEach
  void start() throws IOException {
    addon = new FakeAddon();
  }

  @AfterEach
  void stop() {
    addon.close();
    if (keys != null) {
      keys.close();
    }
  }

  private String check(String manifest) throws InterruptedException {
    addon.on("/inlay.yaml", 200, "protocol: 1\nname: a\nversion: 1.0.0\n" + manifest);
    List<String> lines = new ArrayList<>();
    boolean passed = Check.run(URI.create(addon.url() + "/inlay.yaml"), params, keys, lines::add);
    String report = String.join("\n", lines);
    assertThat(passed).as(report).isEqualTo(report.endsWith("error: 0"));
    return report;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          block  | 200 | Inlay-Title: Caf%C3%A9           | ok: 2     | error: 0
          block  | 500 | A: b                             | error: 1  | GET /x answered 500
          block  | 302 | Location: /y                     | error: 1  | follows no redirect
          block  | 401 | A: b                             | not checked: 1 | --keys-port
          block  | 200 | Content-Type: text/plain         | error: 1  | is text/plain
          block  | 200 | Content-Encoding: gzip           | error: 1  | can't be decoded
          block  | 200 | Set-Cookie: a=b                  | warning: 1 | Inlay drops
          block  | 200 | Inlay-Session: [1]               | error: 1  | not a JSON object
          block  | 200 | Inlay-Session: %7B%7D            | ok: 2     | error: 0
          block  | 200 | Inlay-Session-Control: reset     | warning: 1 | clear, rotate
          block  | 200 | Inlay-Flash: Hi; level=loud      | warning: 1 | is 'loud'
          block  | 200 | Inlay-Title: 100%                | warning: 1 | percent-encoded
          block  | 200 | Inlay-Titel: a                   | warning: 1 | Inlay ignores
          block  | 200 | Link: <a.css>; rel=stylesheet    | error: 1  | /a.css does not load
          block  | 200 | Link: <a.js>; rel=preload; as=script | error: 1 | /a.js does not load
          block  | 200 | Link: </page2>; rel=next         | ok: 2     | error: 0
          block  | 200 | Link: a.css                      | warning: 1 | names no address
          cached | 200 | Inlay-Session: %7B%7D            | error: 1  | can't change a session
          cached | 200 | Cache-Control: no-store          | warning: 1 | forbids the caching
          screen | 200 | Content-Type: text/csv           | ok: 2     | error: 0
          screen | 303 | Location: /y                     | ok: 2     | error: 0
          screen | 303 | A: b                             | error: 1  | with a Location
          screen | 404 | A: b                             | error: 1  | correct the screen's path
          screen | 403 | A: b                             | warning: 1 | the page's status
          screen | 503 | A: b                             | error: 1  | an error page
          """)
  void anAnswer_isJudgedAndExplained(
      String kind, int status, String header, String sum, String text) throws Exception {
    addon.on("/x", status, "<p>x</p>", header);

    assertThat(check(KINDS.get(kind))).contains(sum, text);
    assertThat(addon.calls).doesNotContain("GET /y");
  }

  @Test
  void aBadManifest_hasEachFaultListed() throws Exception {
    assertThat(check("blocks: { b: { timeoutMs: 0 } }"))
        .contains("blocks.b.path is missing", "blocks.b.timeoutMs is '0'", "error: 2");
  }

  @Test
  void aView_needsItsTemplate() throws Exception {
    addon.on("/x", 200, "{\"template\": \"poll\"}", "Content-Type: " + InlayHeaders.VIEW_TYPE);
    assertThat(check(BLOCK)).contains("template /templates/poll.html does not load", "error: 1");

    addon.on("/templates/poll.html", 200, "{question}");
    assertThat(check(BLOCK)).contains("ok: 2");
  }

  @Test
  void aBodyThatStalls_missesTheDeadline() throws Exception {
    addon.on("/x", exchange -> begin(exchange).flush());

    assertThat(check("blocks: { b: { path: /x, timeoutMs: 200 } }"))
        .contains("in 200 ms", "error: 1");
  }

  @Test
  void aBodyThatIsCutOff_isAnError() throws Exception {
    addon.on(
        "/x",
        exchange -> {
          begin(exchange).flush();
          throw new IOException("The server closes the connection.");
        });

    assertThat(check(BLOCK)).contains("cut off", "error: 1");
  }

  private static OutputStream begin(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", "text/html");
    exchange.sendResponseHeaders(200, 100);
    exchange.getResponseBody().write('x');
    return exchange.getResponseBody();
  }

  @Test
  void theFragmentLimit_holdsAfterDecoding_butNotForADownload() throws Exception {
    byte[] large = new byte[(4 << 20) + 1];
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(large);
    }
    addon.on(
        "/x", call -> FakeAddon.send(call, 200, packed.toByteArray(), "Content-Encoding: gzip"));
    assertThat(check(BLOCK)).contains("over 4 MB", "error: 1");

    addon.on("/x", call -> FakeAddon.send(call, 200, large));
    assertThat(check(SCREEN)).contains("over 4 MB", "error: 1");

    addon.on("/x", call -> FakeAddon.send(call, 200, large, "Content-Type: application/zip"));
    assertThat(check(SCREEN)).contains("ok: 2");
  }

  @Test
  void onlyGetsAreSent_toAddressesThatCanBeMade() throws Exception {
    String manifest =
        """
        modules:
          m:
            screens:
              save: { path: /save, methods: [POST], access: public }
              view: { path: "/v/{id}?a=1", access: public, params: { n: { type: integer, default: 2 } } }
        """;
    assertThat(check(manifest)).contains("takes only POST", "--param id=VALUE", "not checked: 2");
    assertThat(addon.calls).containsExactly("GET /inlay.yaml");

    params.put("id", "a b");
    addon.on("/v/a b", 200, "x");
    assertThat(check(manifest)).contains("ok: 2");
    assertThat(addon.calls).endsWith("GET /v/a%20b?a=1&n=2");
  }

  @Test
  void anotherOrigin_isNeverCalled() throws Exception {
    try (FakeAddon other = new FakeAddon()) {
      addon.on("/x", 200, "x", "Link: <" + other.url() + "/a.css>; rel=stylesheet");

      assertThat(check("blocks: { a: { path: /x }, b: { path: '" + other.url() + "/b' } }"))
          .contains("not checked: 2");
      assertThat(other.calls).isEmpty();
    }
  }

  @Test
  void aCachedCall_isSignedWithTheServedKey_andToldOnlyWhatItVariesOn() throws Exception {
    keys = Keys.serve(0);
    addon.on("/x", 401, "");
    assertThat(check(CACHED)).contains("never fetched the check's key", "error: 1");

    Headers sent = addon.headers.get("/x");
    SignedJWT token = SignedJWT.parse(sent.getFirst("Authorization").substring("Bearer ".length()));
    String served =
        Http.send(HttpRequest.newBuilder(URI.create(keys.url())), Http.PROBE_LIMIT).body();
    RSAKey key = JWKSet.parse(served).getKeyByKeyId(token.getHeader().getKeyID()).toRSAKey();
    assertThat(key.isPrivate()).isFalse();
    assertThat(token.verify(new RSASSAVerifier(key))).isTrue();
    assertThat(token.getJWTClaimsSet().getClaims())
        .containsOnlyKeys("iss", "aud", "iat", "exp", "app", "language");
    assertThat(sent.keySet().stream().filter(name -> name.startsWith("Inlay-")))
        .containsExactlyInAnyOrder("Inlay-app", "Inlay-language");
  }
}
