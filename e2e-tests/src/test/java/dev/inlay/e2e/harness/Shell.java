package dev.inlay.e2e.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A command that a test runs beside the stack. Closing it ends it and its children. */
public final class Shell implements AutoCloseable {
  private static final Duration LIMIT = Duration.ofSeconds(90);

  private final Path log;
  private final Process process;

  public Shell(Path folder, Map<String, String> variables, String... command) throws IOException {
    log = Files.createTempFile("inlay", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("INLAY_NO_BUILD", "1");
    builder.environment().putAll(variables);
    process = builder.start();
  }

  /** Runs {@code ./inlay} with no {@code --data}. */
  public static Shell inlay(Map<String, String> variables, String... arguments) throws IOException {
    return new Shell(
        Stack.HOME,
        variables,
        Stream.concat(Stream.of(Stack.HOME.resolve("inlay").toString()), Stream.of(arguments))
            .toArray(String[]::new));
  }

  /** Without this program the calling test is skipped, except in CI, where it fails. */
  public static void require(String program) {
    if (Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, program)))) {
      String missing = "No " + program + " is on the PATH";
      assertThat(System.getenv("CI")).as(missing + ", and CI must have one").isNull();
      System.out.println(missing + ", so the tests that need it are skipped.");
      Assumptions.abort(missing);
    }
  }

  /** Waits for a condition. If the process ends first, or the time does, it shows the output. */
  public void awaitWhileRunning(Duration limit, Callable<Boolean> condition) {
    try {
      await()
          .atMost(limit)
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofMillis(300))
          .ignoreExceptions()
          .failFast(() -> !process.isAlive())
          .until(condition);
    } catch (RuntimeException e) {
      throw new AssertionError(org.assertj.core.api.Assertions.contentOf(log.toFile(), UTF_8), e);
    }
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Waits for it to end with this code, and returns what it printed. */
  public String finish(int exit) throws IOException, InterruptedException {
    return finish(exit, LIMIT);
  }

  /** The same, for a command that takes longer. */
  public String finish(int exit, Duration limit) throws IOException, InterruptedException {
    try {
      boolean ended = process.waitFor(limit.toSeconds(), TimeUnit.SECONDS);
      String output = Files.readString(log);
      assertThat(ended).as(output).isTrue();
      assertThat(process.exitValue()).as(output).isEqualTo(exit);
      return output;
    } finally {
      close();
    }
  }

  public String output() throws IOException {
    return Files.readString(log);
  }

  public void awaitOutput(String text) {
    await().atMost(LIMIT).untilAsserted(() -> assertThat(Files.readString(log)).contains(text));
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().orTimeout(10, TimeUnit.SECONDS).join();
    Files.deleteIfExists(log);
  }
}
