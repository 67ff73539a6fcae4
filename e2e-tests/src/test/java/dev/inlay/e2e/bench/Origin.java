package dev.inlay.e2e.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.TestAddon;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/**
 * One nginx worker that serves the blocks from files, and behind it a server for those that take
 * time.
 */
final class Origin {
  static final int BLOCKS = 50;
  static final int LARGE_BYTES = 10 * Blocks.USUAL_BYTES;

  final int port = Shell.freePort();
  final TestAddon slow = new TestAddon("slow");

  Origin() throws IOException {
    Vertx timers = Vertx.vertx();
    slow.on(
        "/slow",
        call -> {
          int number = Integer.parseInt(call.path().substring("/slow/".length()));
          timers.setTimer(
              50L * (number + 1), later -> TestAddon.html(call).end(block(call.path())));
        });
    for (int i = 0; i < BLOCKS; i++) {
      Server.write("www/blocks/" + i, Blocks.of(i, Blocks.USUAL_BYTES));
      Server.write("www/blocks/large" + i, Blocks.of(i, LARGE_BYTES));
    }
    for (Layout layout : Layout.values()) {
      describe(layout);
    }
    Server.nginx("origin", "origin.conf", port, values(1));
  }

  Map<String, Object> values(int workers) {
    return Map.of("WORKERS", workers, "SLOW", URI.create(slow.url("")).getPort(), "ORIGIN", port);
  }

  private void describe(Layout layout) throws IOException {
    String whole = layout.document(Origin::block);
    Server.write("www/page/" + layout.label(), whole);
    try (OutputStream out =
        new GZIPOutputStream(
            Files.newOutputStream(Server.FOLDER.resolve("www/page/" + layout.label() + ".gz")))) {
      out.write(whole.getBytes(UTF_8));
    }
    Server.write(
        "www/ssi/" + layout.label(),
        layout.document(path -> "<!--# include virtual=\"" + path + "\" -->"));
    Server.write(
        "www/esi/" + layout.label(),
        layout.document(path -> "<esi:include src=\"" + path + "\"/>"));
    for (String path : layout.blocks()) {
      String name = path.replace("/", "");
      Server.write(
          "www/podlets/" + name + ".json",
          "{\"name\": \"%s\", \"version\": \"1\", \"content\": \"%s\"}".formatted(name, url(path)));
    }
  }

  static String block(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return Blocks.of(
        Integer.parseInt(name.replace("large", "")),
        name.startsWith("large") ? LARGE_BYTES : Blocks.USUAL_BYTES);
  }

  String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  /** How many requests it has answered. */
  long requests() {
    return Long.parseLong(
        Stack.guest()
            .get(url("/status"))
            .asString()
            .lines()
            .toList()
            .get(2)
            .strip()
            .split(" ", -1)[2]);
  }
}
