package dev.inlay.e2e;

import static dev.inlay.e2e.harness.Searches.awaitTitles;
import static dev.inlay.e2e.harness.Searches.titles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.SearchSource;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Rebuilding the index, on request and after it is lost. */
class SearchOperatingIT {
  private static Site site;
  private static SearchSource notes;

  @BeforeAll
  static void fill() {
    site = Site.create("rebuilding");
    site.page("site", "kea", Map.of("title", "Kea page", "body", "a parrot"));
    notes = new SearchSource("rebuilt");
    notes.send(List.of(notes.note(1, "Kea note", Map.of())));
    awaitTitles(site::guest, "q=kea", "Kea page", "Kea note");
  }

  @AfterAll
  static void remove() {
    notes.close();
    Stack.api().delete("/apps/rebuilding");
  }

  private static long build() {
    return Stack.json(Stack.api().get("/search/status").asString()).path("build").asLong();
  }

  @Test
  void everySearchIsAnsweredInFullDuringAReindex() {
    long before = build();
    CompletableFuture<String> command =
        CompletableFuture.supplyAsync(() -> Stack.inlay("search", "reindex"));

    await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () -> {
              assertThat(titles(site.guest(), "q=kea")).hasSize(2);
              return command.isDone();
            });

    assertThat(command.join()).containsPattern("Done: [1-9]\\d* documents");
    assertThat(build()).isGreaterThan(before);
  }

  @Test
  void withSearchDeadTheSiteGoesOn_andADamagedIndexComesBackWithWhatItMissed() throws IOException {
    Stack.kill("search-service");
    try {
      site.guest().get("/api/v1/search?q=kea").then().statusCode(503);
      assertThat(
              site.body(site.page("site", "later", Map.of("title", "Kea later", "body", "saved"))))
          .contains("saved");
      Stack.guest().get("/").then().statusCode(200);
      try (Stream<Path> files = Files.walk(Stack.data().resolve("files/search-service"))) {
        List<Path> commits =
            files.filter(file -> file.getFileName().toString().startsWith("segments")).toList();
        assertThat(commits).isNotEmpty();
        for (Path commit : commits) {
          Files.writeString(commit, "damaged");
        }
      }
    } finally {
      Stack.inlay("restart", "search-service");
    }

    assertThat(titles(site.guest(), "q=kea")).contains("Kea page", "Kea note");
    awaitTitles(site::guest, "q=kea", "Kea page", "Kea note", "Kea later");
  }
}
