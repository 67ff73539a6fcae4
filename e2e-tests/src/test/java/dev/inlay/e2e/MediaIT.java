package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Download;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.restassured.response.Response;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from the theme, from addons and from extra folders. */
@Order(Stack.CHANGES_FILES)
class MediaIT {
  private static Site site;
  private static TestAddon addon;

  @BeforeAll
  static void install() throws IOException {
    site = Site.create("media-test");
    addon = new TestAddon("gallery").install("assets: public/").html("/private", "secret");
    addon.on("/public/a.svg", call -> call.response().end("<svg>addon</svg>"));
    addon.on(
        "/public/film.mp4",
        call ->
            call.response()
                .putHeader("Content-Type", "video/mp4")
                .end(Buffer.buffer(new byte[5 << 20])));
    Files.createDirectories(Stack.extraAssets().resolve("gallery"));
    for (String name :
        List.of("digits.txt", "theme.css", "gallery/a.svg", "gallery/b.svg", "ünï code.woff2")) {
      Files.writeString(Stack.extraAssets().resolve(name), "0123456789");
    }
    await()
        .until(
            () ->
                site.guest()
                    .get("/media/%C3%BCn%C3%AF%20code.woff2")
                    .contentType()
                    .equals("font/woff2"));
  }

  @AfterAll
  static void remove() {
    addon.close();
  }

  private static String addressOf(String path) {
    return site.body(site.page("link", "<img src=\"inlay:media:" + path + "\">"))
        .split("\"", -1)[1];
  }

  @Test
  void theThemeComesFirst_thenAddons_thenExtraFolders() {
    assertThat(
            site.guest()
                .get("/media/theme.css")
                .then()
                .contentType("text/css")
                .extract()
                .asString())
        .contains("--accent");
    assertThat(
            site.guest()
                .get("/media/gallery/a.svg")
                .then()
                .contentType("image/svg+xml")
                .extract()
                .asString())
        .contains("addon");
    assertThat(site.guest().get("/media/gallery/b.svg").asString()).isEqualTo("0123456789");
    assertThat(site.guest().get("/media/gallery/film.mp4").asByteArray().length).isEqualTo(5 << 20);
    assertThat(addon.lastCall("/public").getHeader("Authorization")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"digits.txt", "theme.css", "gallery/a.svg"})
  void everyKindOfFile_hasAnEtag_ranges_andAnImmutableAddress(String path) {
    Response plain = site.guest().get("/media/" + path);
    assertThat(plain.header("Cache-Control")).contains("no-cache");
    site.guest()
        .header("If-None-Match", plain.header("ETag"))
        .get("/media/" + path)
        .then()
        .statusCode(304);
    assertThat(
            site.guest()
                .header("Range", "bytes=2-4")
                .get("/media/" + path)
                .then()
                .statusCode(206)
                .extract()
                .asString())
        .isEqualTo(plain.asString().substring(2, 5));
    site.guest()
        .header("Range", "bytes=2-4")
        .header("If-Range", "\"other\"")
        .get("/media/" + path)
        .then()
        .statusCode(200);
    site.guest().header("Range", "bytes=999999-").get("/media/" + path).then().statusCode(416);
    assertThat(site.guest().get(addressOf(path)).header("Cache-Control")).contains("immutable");
  }

  @Test
  void aChangedFile_isNeverImmutableAtItsOldAddress() throws IOException {
    Path file = Files.writeString(Stack.extraAssets().resolve("changing.txt"), "old");
    await().until(() -> site.guest().get("/media/changing.txt").asString().equals("old"));
    String old = addressOf("changing.txt");

    Files.writeString(file, "newer");

    Response response = site.guest().get(old);
    assertThat(response.asString()).isEqualTo("newer");
    assertThat(response.header("Cache-Control")).doesNotContain("immutable");
    await().until(() -> !addressOf("changing.txt").equals(old));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/media/../layouts/default.html",
        "/media/%2e%2e/layouts/default.html",
        "/media/..%2flayouts%2fdefault.html",
        "/media/gallery/..%2Fprivate",
        "/media/gallery/..;/private",
        "/media/gallery/%252e%252e/private",
        "/media/gallery/..%5Cprivate",
        "/media/gallery//private",
        "/media/digits.txt%00",
        "/media/~link-x/gallery/private",
        "/media/gallery/"
      })
  void noAddress_leadsOutOfARoot(String path) {
    try (Download download = Download.of(site, path)) {
      assertThat(download.head().statusCode()).isIn(400, 404);
    }
    assertThat(addon.calls("/private")).isEmpty();
  }
}
