package dev.inlay.launcher.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command line, where it runs, and what it adds to the environment. Secrets go in the latter. */
public record Program(List<String> arguments, Path directory, Map<String, String> environment) {
  // These would reconfigure a server behind the launcher's back, and differ between two shells.
  private static final Pattern NOT_INHERITED =
      Pattern.compile("(INLAY_|QUARKUS_|KAFKA_|KC_|KCRAW_|PG).*");
  private static final Duration TOOL_LIMIT = Duration.ofMinutes(10);

  /** Runs a step that ends by itself, such as initdb, and fails with its output if it fails. */
  public void run(String what, Log log) throws IOException, InterruptedException {
    long start = log.mark(what);
    Process process = start(List.of(), log);
    try {
      if (!process.waitFor(TOOL_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
        throw log.failure(what + " did not end in " + TOOL_LIMIT.toMinutes() + " minutes", start);
      }
      if (process.exitValue() != 0) {
        throw log.failure(what + " failed with exit code " + process.exitValue(), start);
      }
    } finally {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Starts a server. Both wrappers replace themselves with it, so the pid is the server's. */
  Process startDetached(Log log) throws IOException {
    return start(List.of(isOnPath("setsid") ? "setsid" : "nohup"), log);
  }

  private Process start(List<String> wrapper, Log log) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(wrapper.stream(), arguments.stream()).toList())
            .directory(directory.toFile())
            .redirectInput(new File("/dev/null"))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.file().toFile()));
    builder.environment().keySet().removeIf(NOT_INHERITED.asMatchPredicate());
    builder.environment().putAll(environment);
    return builder.start();
  }

  /** Runs a quick command and tells whether it succeeded. A missing command did not. */
  public static boolean succeeds(List<String> arguments) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(arguments)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        return process.waitFor(10, TimeUnit.SECONDS) && process.exitValue() == 0;
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException missing) {
      return false;
    }
  }

  private static boolean isOnPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
  }
}
