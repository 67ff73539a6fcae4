package dev.inlay.e2e.content;

import static dev.inlay.e2e.content.Types.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The benchmark in docs/content.md: a list's first and last page beside OFFSET, and an export's
 * memory.
 */
public final class MillionRows {
  private static final int ROWS = 1_000_000;
  private static final int PAGE = 100;
  private static final int ROUNDS = 101;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private MillionRows() {}

  public static void main(String[] arguments) throws Exception {
    String schema =
        "Row: {access: {read: public}, columns: {title: short_text, at: {type: time, index: true}}, behaviors: [paranoid]}";
    try (Types big = Types.install("big", schema)) {
      sql(
          "content",
          "insert into big_row (title, at) select md5(n::text), '2020-01-01'::timestamptz + (n::bigint * 7919 % 500000) * interval '1 s' from generate_series(1, "
              + ROWS
              + ") n");
      sql("content", "vacuum analyze big_row");
      System.out.println(
          "| Order | First page | Last page | OFFSET, first | OFFSET, last |\n|---|---|---|---|---|");
      pages(big, "id", "id", "id desc");
      pages(big, "-at", "at desc, id desc", "at, id");
      System.out.println(
          "\n| Rows exported | Megabytes | Seconds | Most live heap, MB |\n|---|---|---|---|");
      export("?id.lte=" + ROWS / 10);
      export("");
      importRows(big);
    }
    System.exit(0);
  }

  private static void pages(Types big, String sort, String order, String reverse) throws Exception {
    String previous =
        sql(
                "content",
                "select id from big_row order by " + reverse + " offset " + PAGE + " limit 1")
            .get(0);
    String after = sql("content", "select id from big_row order by " + reverse + " limit 1").get(0);
    // A cursor holds only a place in the order, so a list of two rows gives the one before the last
    // page.
    String cursor =
        big.get(null, "/Row?limit=1&sort=" + sort + "&id.in=" + previous + "," + after)
            .path("next")
            .asText();
    String first = "/Row?limit=" + PAGE + "&sort=" + sort;
    JsonNode end = big.get(null, first + "&cursor=" + cursor);
    assertThat(end.path("items")).hasSize(PAGE);
    assertThat(end.path("next").isNull()).isTrue();
    double[][] times = new double[2][ROUNDS];
    for (int round = -ROUNDS; round < ROUNDS; round++) {
      for (int side = 0; side < 2; side++) {
        long began = System.nanoTime();
        assertThat(
                HTTP.send(
                        request(side == 0 ? first : first + "&cursor=" + cursor),
                        HttpResponse.BodyHandlers.discarding())
                    .statusCode())
            .isEqualTo(200);
        times[side][Math.max(0, round)] = (System.nanoTime() - began) / 1e6;
      }
    }
    System.out.printf(
        "| `%s` | %.1f ms | %.1f ms | %.1f ms | %.1f ms |%n",
        sort, median(times[0]), median(times[1]), offset(order, 0), offset(order, ROWS - PAGE));
  }

  /** The time inside PostgreSQL alone. */
  private static double offset(String order, int skipped) {
    String query =
        "explain (analyze, timing off, format json) select * from big_row where deleted_at is null order by %s offset %d limit %d"
            .formatted(order, skipped, PAGE);
    return median(
        IntStream.range(0, 5)
            .mapToDouble(
                round ->
                    Stack.json(sql("content", query).get(0)).at("/0/Execution Time").asDouble())
            .toArray());
  }

  private static void export(String filter) throws Exception {
    String pid = Stack.process("content").path("pid").asText();
    long began = System.nanoTime();
    long paused = 0;
    long lines = 0;
    long bytes = 0;
    double heap = 0;
    try (Stream<String> body =
        HTTP.send(request("/Row.csv" + filter), HttpResponse.BodyHandlers.ofLines()).body()) {
      for (Iterator<String> each = body.iterator(); each.hasNext(); ) {
        bytes += each.next().length() + 2;
        if (++lines % (ROWS / 5) == 1_000) {
          long stopped = System.nanoTime();
          heap = Math.max(heap, liveHeap(pid));
          paused += System.nanoTime() - stopped;
        }
      }
    }
    System.out.printf(
        "| %,d | %.0f | %.1f | %.0f |%n",
        lines - 1, bytes / 1e6, (System.nanoTime() - began - paused) / 1e9, heap);
  }

  /** A histogram collects the garbage first, and ends with the total. */
  private static double liveHeap(String pid) throws IOException {
    Process jcmd =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                pid,
                "GC.class_histogram")
            .start();
    String histogram = new String(jcmd.getInputStream().readAllBytes(), UTF_8).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6;
  }

  private static void importRows(Types big) {
    String file = "title,at\n" + "An imported row,2026-03-01 12:00\n".repeat(10_000);
    long began = System.nanoTime();
    expect(200, big.as("admin").contentType("text/csv").body(file).post("/Row.csv"));
    System.out.printf(
        "%nAn import of 10,000 rows took %.1f s.%n", (System.nanoTime() - began) / 1e9);
  }

  private static HttpRequest request(String path) {
    return HttpRequest.newBuilder(Stack.url().resolve("/api/v1/content/big" + path))
        .timeout(Duration.ofSeconds(60))
        .build();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
