package dev.inlay.launcher.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.launcher.site.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Gives the demo site's news and downloads something to show. */
final class Samples {
  private static final String BOUNDARY = "inlay-sample";
  private static final String FILE = "forum-manifest.txt";

  private Samples() {}

  static void load(Api api, Path addons) throws IOException, InterruptedException {
    addIfEmpty(
        api,
        "news/Article",
        "text/csv",
        Files.readString(addons.resolve("news/samples/Article.csv")));
    String form =
        part("name=\"title\"", "A forum in one manifest")
            + part(
                "name=\"description\"",
                "Topics and posts, to install as a bundle and change as you like.")
            + part(
                "name=\"file\"; filename=\"" + FILE + "\"",
                Files.readString(addons.resolve("downloads/samples/" + FILE)));
    addIfEmpty(
        api,
        "downloads/Download",
        "multipart/form-data; boundary=" + BOUNDARY,
        form + "--" + BOUNDARY + "--\r\n");
  }

  private static String part(String names, String text) {
    return "--"
        + BOUNDARY
        + "\r\nContent-Disposition: form-data; "
        + names
        + "\r\n\r\n"
        + text
        + "\r\n";
  }

  private static void addIfEmpty(Api api, String type, String mediaType, String body)
      throws InterruptedException {
    String source = "the samples of " + type;
    if (api.get(source, "/content/" + type).path("items").isEmpty()) {
      api.exchange(source, "POST", "/content/" + type, mediaType, body.getBytes(UTF_8))
          .require(source);
    }
  }
}
