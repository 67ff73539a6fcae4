package dev.inlay.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fragments, as real servers send them. */
class FragmentsIT {
  private static final String TEXT = "<p>café €</p>";
  private static Site site;
  private static TestAddon addon;
  private static String page;

  @BeforeAll
  static void install() {
    site = Site.create("fragments");
    addon =
        new TestAddon("fragments")
            .install(
                "blocks: { fragment: { path: /fragment, timeoutMs: 10000 }, trickle: { path: /fragment, timeoutMs: 400 } }");
    page = site.page("page", Site.block("fragment", ""));
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  private static String shown(Handler<HttpServerRequest> script) {
    addon.on("/fragment", script);
    return site.body(page);
  }

  private static byte[] pack(String encoding, byte[] plain) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        encoding.equals("gzip")
            ? new GZIPOutputStream(bytes)
            : new DeflaterOutputStream(bytes, new Deflater(6, encoding.equals("bare")))) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Handler<HttpServerRequest> encoded(String encoding, byte[] body) {
    return call ->
        TestAddon.html(call).putHeader("Content-Encoding", encoding).end(Buffer.buffer(body));
  }

  @ParameterizedTest
  @ValueSource(strings = {"utf-8", "UTF-16", "UTF-16LE", "windows-1252", "ISO-8859-15", "GB18030"})
  void anyDeclaredCharset_isRead(String charset) {
    assertThat(
            shown(
                call ->
                    call.response()
                        .putHeader("Content-Type", "Text/HTML; Charset=\"" + charset + "\"")
                        .end(TEXT, charset)))
        .isEqualTo(TEXT);
  }

  @Test
  void compressedBodies_areRead() {
    byte[] plain = TEXT.getBytes(UTF_8);
    assertThat(shown(encoded("gzip", pack("gzip", plain)))).isEqualTo(TEXT);
    assertThat(shown(encoded("deflate", pack("zlib", plain)))).isEqualTo(TEXT);
    assertThat(shown(encoded("deflate", pack("bare", plain)))).isEqualTo(TEXT);
    // One uncompressed Brotli block that holds "hi", then an empty last block.
    assertThat(shown(encoded("br", HexFormat.of().parseHex("8b0080686903")))).isEqualTo("hi");
  }

  @Test
  void aBodyChunkedAtEveryByte_keepsItsCharactersAndItsLinks() {
    byte[] html = "é😀<a href=\"inlay:site:page\">".getBytes(UTF_8);
    String shown =
        shown(
            call -> {
              HttpServerResponse response = TestAddon.html(call).setChunked(true);
              IntStream.range(0, html.length)
                  .forEach(i -> response.write(Buffer.buffer(new byte[] {html[i]})));
              response.end();
            });
    assertThat(shown).isEqualTo("é😀<a href=\"/site/page\" aria-current=\"page\">");
  }

  @Test
  void emptyAnswers_areEmptyBlocks() {
    assertThat(shown(call -> call.response().setStatusCode(204).end())).isEmpty();
    assertThat(shown(call -> TestAddon.html(call).end())).isEmpty();
  }

  @Test
  void aWholeDocument_givesItsBody() {
    assertThat(
            shown(
                call ->
                    TestAddon.html(call)
                        .end(
                            "<!DOCTYPE html><html><head><title>x</title></head><body>"
                                + TEXT
                                + "</body></html>")))
        .isEqualTo(TEXT);
  }

  static Stream<Arguments> failures() {
    byte[] zipped = pack("gzip", TEXT.repeat(50).getBytes(UTF_8));
    return Stream.of(
        failure("an error", call -> TestAddon.html(call).setStatusCode(404).end("no")),
        failure(
            "a redirect",
            call ->
                call.response()
                    .setStatusCode(302)
                    .putHeader("Location", addon.url("/elsewhere"))
                    .end()),
        failure(
            "another type",
            call -> call.response().putHeader("Content-Type", "application/json").end("{}")),
        failure(
            "cut off before its length",
            call ->
                TestAddon.html(call)
                    .putHeader("Content-Length", "99")
                    .write("half")
                    .onComplete(sent -> call.connection().close())),
        failure(
            "cut off between chunks",
            call ->
                TestAddon.html(call)
                    .setChunked(true)
                    .write("half")
                    .onComplete(sent -> call.connection().close())),
        failure("cut off inside gzip", encoded("gzip", Arrays.copyOf(zipped, zipped.length - 12))),
        failure("no answer at all", call -> call.connection().close()),
        failure(
            "too large",
            call -> TestAddon.html(call).setChunked(true).end("x".repeat((4 << 20) + 1))),
        failure("too large once unpacked", encoded("gzip", pack("gzip", new byte[50 << 20]))),
        failure(
            "too many headers",
            call -> TestAddon.html(call).putHeader("X-Large", "x".repeat(70_000)).end("text")),
        failure(
            "a broken view",
            call ->
                call.response()
                    .putHeader("Content-Type", "application/vnd.inlay.view+json")
                    .end("{")));
  }

  private static Arguments failure(String what, Handler<HttpServerRequest> script) {
    return Arguments.of(org.junit.jupiter.api.Named.of(what, script));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aBadAnswer_showsTheFallback(Handler<HttpServerRequest> script) {
    assertThat(shown(script)).isEqualTo("fallback");
    assertThat(addon.calls("/elsewhere")).isEmpty();
    assertThat(shown(call -> TestAddon.html(call).end(TEXT))).isEqualTo(TEXT);
  }

  @Test
  void answersAtTheLimits_areShown() {
    assertThat(
            shown(
                call ->
                    TestAddon.html(call)
                        .putHeader("X-Large", "x".repeat(60_000))
                        .end("x".repeat(4 << 20))))
        .hasSize(4 << 20);
  }

  @Test
  void theDeadline_coversTheWholeBody() {
    addon.on(
        "/fragment",
        call -> {
          Vertx vertx = Vertx.currentContext().owner();
          long timer = vertx.setPeriodic(50, id -> call.response().write("x"));
          TestAddon.html(call).setChunked(true).closeHandler(closed -> vertx.cancelTimer(timer));
        });
    assertThat(site.body(site.page("trickle", Site.block("trickle", "")))).isEqualTo("fallback");
  }

  @Test
  void aView_isRenderedWithItsTemplate_andItsDataStaysText() {
    addon.on(
        "/templates/list.html",
        call ->
            call.response()
                .end(
                    "{#for item in items}<a href=\"inlay:site:{item.page}\">{item.text}</a>{/for}"));
    String view =
        "{\"template\": \"list\", \"data\": {\"items\": [{\"page\": \"x\", \"text\": \"<inlay-block name=fragment>{items}\"}]}}";
    assertThat(
            shown(
                call ->
                    call.response()
                        .putHeader("Content-Type", "application/vnd.inlay.view+json")
                        .end(view)))
        .isEqualTo("<a href=\"/site/x\">&lt;inlay-block name=fragment&gt;{items}</a>");
  }

  @Test
  void aBlocksCookie_isDropped() {
    addon.on("/fragment", call -> TestAddon.html(call).putHeader("Set-Cookie", "a=b").end("text"));
    Response response = site.guest().get(page);
    assertThat(response.asString()).contains("text");
    assertThat(response.cookies()).isEmpty();
  }
}
