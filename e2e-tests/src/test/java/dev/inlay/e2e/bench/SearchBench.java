package dev.inlay.e2e.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Stack;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Search beside PostgreSQL's, at one size and at ten times that. {@code bench/search} runs it. */
public final class SearchBench {
  private static final int SMALL = Bench.setting("DOCUMENTS", 100_000) / 10;
  private static final int QUERIES = Bench.setting("QUERIES", 1_000);

  private interface Call {
    void make(int number) throws Exception;
  }

  private final Corpus corpus = new Corpus();
  private final List<Corpus.Ask> asks = corpus.queries(2, QUERIES, SMALL);
  private final Map<String, long[]> totals = new HashMap<>();
  private final List<String> others = new ArrayList<>();

  private SearchBench() {}

  public static void main(String[] arguments) throws Exception {
    Stack.url();
    try {
      new SearchBench().run();
    } catch (Exception | AssertionError failure) {
      failure.printStackTrace();
      System.exit(1);
    }
    System.exit(0);
  }

  private void run() throws Exception {
    System.out.println(
        "| Engine | Documents | Indexed a second | p50 ms | p99 ms | Memory MB | Seconds |\n|---|--:|--:|--:|--:|--:|--:|");
    try (InlaySearcher inlay = new InlaySearcher()) {
      row(inlay, "", 0, SMALL, 2 * QUERIES);
      row(inlay, "", SMALL, 10 * SMALL, QUERIES);
      other(
          "With facets",
          i -> inlay.get("?details=true&q=" + URLEncoder.encode(asks.get(i).typed(), UTF_8)));
      other(
          "A typo", i -> assertThat(inlay.get("?q=" + corpus.typo(i)).has("didYouMean")).isTrue());
      other(
          "Suggestions for two letters",
          i -> inlay.get("/suggestions?q=" + corpus.typo(i).substring(0, 2)));
      other("A word in every document", i -> inlay.get("?q=the"));
      others.add(
          "| Sending a document until it is found, 20 times | "
              + time(20, inlay::addAndFind)
              + " |");
    }
    // The first row had the coldest JVMs, which would flatter the growth from it to the second.
    try (InlaySearcher inlay = new InlaySearcher()) {
      row(inlay, ", again", 0, SMALL, QUERIES / 2);
    }
    try (PostgresSearcher postgres = new PostgresSearcher()) {
      row(postgres, "", 0, SMALL, QUERIES / 10);
      row(postgres, "", SMALL, 10 * SMALL, QUERIES / 10);
    }
    System.out.printf("%n| Inlay at %d | p50 ms | p99 ms |%n|---|--:|--:|%n", 10 * SMALL);
    others.forEach(System.out::println);
    long[] ours = totals.get("Inlay" + 10 * SMALL);
    long[] theirs = totals.get("PostgreSQL" + 10 * SMALL);
    System.out.printf(
        "%nBoth gave the same total for %d of %d queries. The median total is %d, the largest %d.%n",
        IntStream.range(0, QUERIES).filter(i -> ours[i] == theirs[i]).count(),
        QUERIES,
        Arrays.stream(ours).sorted().toArray()[QUERIES / 2],
        Arrays.stream(ours).max().orElseThrow());
  }

  private void row(Searcher searcher, String note, int from, int to, int warmUp) throws Exception {
    List<Corpus.Article> articles = IntStream.range(from, to).mapToObj(corpus::article).toList();
    long began = System.nanoTime();
    searcher.add(articles);
    double rate = articles.size() / secondsSince(began);
    searcher.settle();
    for (Corpus.Ask ask : corpus.queries(3, warmUp, SMALL)) {
      searcher.search(ask);
    }
    long[] found = new long[QUERIES];
    String latency = time(QUERIES, i -> found[i] = searcher.search(asks.get(i)));
    totals.put(searcher.name() + to, found);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %,.0f | %s | %d | %.0f |%n",
        searcher.name() + note,
        to,
        rate,
        latency,
        Usage.megabytes(List.of(searcher.pid())),
        secondsSince(began));
  }

  private void other(String name, Call call) throws Exception {
    time(QUERIES / 10, i -> call.make(QUERIES / 5 + i));
    others.add("| " + name + " | " + time(QUERIES / 5, call) + " |");
  }

  /** The cells for p50 and p99. */
  private static String time(int count, Call call) throws Exception {
    double[] millis = new double[count];
    for (int i = 0; i < count; i++) {
      long began = System.nanoTime();
      call.make(i);
      millis[i] = 1_000 * secondsSince(began);
    }
    Arrays.sort(millis);
    return String.format(
        Locale.ROOT, "%.1f | %.1f", millis[count / 2], millis[(count * 99 - 1) / 100]);
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
