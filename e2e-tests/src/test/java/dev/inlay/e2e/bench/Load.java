package dev.inlay.e2e.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Requests for one page, sent by wrk.
 *
 * @param parts what the page must hold, in order
 * @param cookies a file of {@code Cookie} headers to take in turn
 */
record Load(
    Contender system,
    String page,
    List<String> parts,
    boolean gzip,
    @Nullable Path cookies,
    int connections) {
  static final int CONNECTIONS = 64;

  /** One run. Latencies and CPU are in microseconds. */
  record Run(
      long pages,
      double seconds,
      long bytes,
      long errors,
      long p50,
      long p99,
      long slowest,
      long cpu) {
    double rate() {
      return pages / seconds;
    }

    double cpuPerPage() {
      return (double) cpu / pages;
    }
  }

  static Load of(Contender system, String page, List<String> blocks) {
    return new Load(
        system, page, blocks.stream().map(Origin::block).toList(), false, null, CONNECTIONS);
  }

  Load with(boolean compressed, @Nullable Path jar, int many) {
    return new Load(system, page, parts, compressed, jar, many);
  }

  /** Runs with every page compared to its parts, which slows wrk too much for a measurement. */
  void warmAndCheck(int seconds) {
    sample();
    try {
      wrk(seconds, gzip ? "-" : Server.write("parts", String.join("\n", parts)).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs, and fails unless every status was good, a page taken in mid-run is right, and the bytes
   * add up.
   */
  Run measure(int seconds) {
    CompletableFuture<Integer> sampled =
        CompletableFuture.supplyAsync(
            this::sample, CompletableFuture.delayedExecutor(seconds * 500L, TimeUnit.MILLISECONDS));
    Run run = wrk(seconds, "-");
    assertThat(run.bytes() / run.pages())
        .as("bytes a page of " + system.name() + " " + page)
        .isGreaterThanOrEqualTo(sampled.join());
    return run;
  }

  /** Fetches the page once, holds it to its parts, and gives its length on the wire. */
  private int sample() {
    try {
      Fetch fetched =
          Fetch.of(
              URI.create(system.pages() + page),
              system.host(),
              gzip,
              cookies == null ? null : Files.readAllLines(cookies).get(0));
      assertThat(fetched.text())
          .as(system.name() + " " + page)
          .containsSubsequence(parts)
          .contains("</html>");
      return fetched.length();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Run wrk(int seconds, String partsFile) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "wrk",
                "-t1",
                "-c" + connections,
                "-d" + seconds + "s",
                "--timeout",
                "20s",
                "-s",
                "bench/load.lua",
                "-H",
                "Host: " + system.host()));
    if (gzip) {
      command.addAll(List.of("-H", "Accept-Encoding: gzip"));
    }
    command.addAll(
        List.of(
            system.pages() + page, "--", cookies == null ? "-" : cookies.toString(), partsFile));
    try {
      long before = Usage.cpuMicros(system.roots());
      String output =
          new String(
              new ProcessBuilder(command)
                  .redirectErrorStream(true)
                  .start()
                  .getInputStream()
                  .readAllBytes(),
              UTF_8);
      long cpu = Usage.cpuMicros(system.roots()) - before;
      assertThat(output).contains("RESULT ");
      long[] numbers =
          Arrays.stream(output.substring(output.indexOf("RESULT ") + 7).strip().split(" ", -1))
              .mapToLong(Long::parseLong)
              .toArray();
      assertThat(numbers[3])
          .as("failed or wrong pages of " + system.name() + " " + page + "\n" + output)
          .isZero();
      return new Run(
          numbers[0],
          numbers[1] / 1e6,
          numbers[2],
          numbers[3],
          numbers[4],
          numbers[5],
          numbers[6],
          cpu);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
