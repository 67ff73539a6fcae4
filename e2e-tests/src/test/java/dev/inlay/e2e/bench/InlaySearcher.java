package dev.inlay.e2e.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.SearchSource;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Inlay's search, through the gateway. It starts with a new index that holds no article. */
final class InlaySearcher implements Searcher {
  private static final int BULK = 1_000;

  private final SearchSource source = new SearchSource("articles");
  private long expected;

  InlaySearcher() {
    Stack.inlay("search", "reindex");
    expected = documents();
  }

  @Override
  public String name() {
    return "Inlay";
  }

  @Override
  public long pid() {
    return Stack.process("search-service").path("pid").asLong();
  }

  @Override
  public void add(List<Corpus.Article> articles) {
    for (int from = 0; from < articles.size(); from += BULK) {
      source.send(
          articles.subList(from, Math.min(articles.size(), from + BULK)).stream()
              .map(
                  article ->
                      source.note(
                          article.id(),
                          article.title(),
                          Map.of("body", article.body(), "access", article.access())))
              .toList());
    }
    expected += articles.size();
    await().atMost(Duration.ofMinutes(10)).until(() -> documents() >= expected);
  }

  /** Sends one more document, and returns when a search finds it. */
  void addAndFind(int number) {
    String word = "fresh" + number;
    source.send(List.of(source.note(-1 - number, word, Map.of())));
    expected++;
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(5))
        .until(() -> get("?q=" + word).path("total").asInt() == 1);
  }

  private static long documents() {
    return Stack.json(Stack.api().get("/search/status").asString()).path("documents").asLong();
  }

  @Override
  public long search(Corpus.Ask ask) throws IOException {
    return get("?q=" + URLEncoder.encode(ask.typed(), UTF_8)).path("total").asLong();
  }

  /** Over one connection that is kept alive. */
  JsonNode get(String suffix) throws IOException {
    URLConnection call =
        URI.create(Stack.url() + "/api/v1/search" + suffix).toURL().openConnection();
    call.setReadTimeout(30_000);
    try (InputStream answer = call.getInputStream()) {
      return Stack.json(new String(answer.readAllBytes(), UTF_8));
    }
  }

  @Override
  public void close() {
    source.close();
  }
}
