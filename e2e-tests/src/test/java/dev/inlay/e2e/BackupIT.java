package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A backup of the shared stack becomes a second one, which {@code -Prelease} runs from its archive.
 */
@Tag("long")
class BackupIT {
  private static final Duration START = Duration.ofMinutes(12);

  @TempDir Path root;
  private final AtomicInteger saved = new AtomicInteger();
  private volatile boolean writing = true;
  private String inlay = Stack.HOME.resolve("inlay").toString();
  private Path folder;

  @Test
  @Timeout(value = 20, unit = TimeUnit.MINUTES)
  void aBackupTakenAmidWrites_startsElsewhere_withAllThatWasAcknowledgedAndNoGap()
      throws Exception {
    folder = Files.createDirectory(root.resolve("else where"));
    unpackTheRelease();
    Site site = Site.create("backup");
    String keys = Stack.guest().get("/.well-known/inlay/jwks.json").asString();
    Path file = Files.createDirectories(Stack.data().resolve("files/backup-test")).resolve("kept");
    Files.writeString(file, "an upload");
    CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> write(site));
    await().atMost(Duration.ofMinutes(1)).until(() -> saved.get() >= 3);

    int before = saved.get();
    Stack.inlay("backup", folder.resolve("site.zip").toString());
    writing = false;
    writer.join();
    Files.delete(file);
    site.page("afterwards", "too late");
    run("restore", "site.zip");
    try {
      run("up", "--detach", "--port", "0");
      String url = Stack.json(run("status", "--json")).path("url").asText();

      List<Integer> statuses =
          IntStream.rangeClosed(1, saved.get())
              .mapToObj(number -> site.guest().baseUri(url).get("/site/p" + number).statusCode())
              .toList();
      assertThat(statuses.subList(0, before)).containsOnly(200);
      assertThat(statuses).isSorted().isSubsetOf(200, 404).hasSizeGreaterThan(before);
      site.guest().baseUri(url).get("/site/afterwards").then().statusCode(404);
      assertThat(folder.resolve(".inlay/files/backup-test/kept")).hasContent("an upload");
      assertThat(Stack.guest().baseUri(url).get("/.well-known/inlay/jwks.json").asString())
          .isEqualTo(keys);
      await()
          .atMost(Duration.ofSeconds(30))
          .until(() -> Stack.guest().baseUri(url).get("/").asString().contains("polls-block"));
    } finally {
      run("down");
      Stack.api().delete("/apps/backup");
    }
  }

  private void write(Site site) {
    while (writing) {
      site.page("p" + (saved.get() + 1), "text");
      saved.incrementAndGet();
    }
  }

  private void unpackTheRelease() throws Exception {
    String archive = System.getProperty("inlay.release");
    if (archive != null) {
      new Shell(folder, Map.of(), "tar", "--strip-components=1", "-xzf", archive).finish(0, START);
      inlay = "bin/inlay";
    }
  }

  private String run(String... arguments) throws Exception {
    String[] command = Stream.concat(Stream.of(inlay), Stream.of(arguments)).toArray(String[]::new);
    return new Shell(folder, Map.of(), command).finish(0, START);
  }
}
