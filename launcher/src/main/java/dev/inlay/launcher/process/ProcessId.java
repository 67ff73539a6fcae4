package dev.inlay.launcher.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * One process, told apart from any later one that gets its pid.
 *
 * @param started when it started, in a form that is only good for comparing
 */
public record ProcessId(long pid, String started) {
  private static final Path BOOT_ID = Path.of("/proc/sys/kernel/random/boot_id");
  // Positions in /proc/PID/stat, counted from the field after the command's name.
  private static final int STATE = 0;
  private static final int THREADS = 17;
  private static final int START_TICKS = 19;

  /** The process that has this pid now, if one does. */
  public static Optional<ProcessId> of(long pid) {
    Optional<String> started =
        Files.exists(BOOT_ID)
            ? startOnLinux(pid)
            : ProcessHandle.of(pid).flatMap(p -> p.info().startInstant()).map(Instant::toString);
    return started.map(time -> new ProcessId(pid, time));
  }

  public boolean isAlive() {
    return of(pid).filter(this::equals).isPresent();
  }

  /** Sends a signal, by name, unless the process is gone. */
  void signal(String name) throws InterruptedException {
    if (isAlive()) {
      Program.succeeds(List.of("/bin/sh", "-c", "kill -s " + name + " " + pid));
    }
  }

  // ProcessHandle won't do here: its start time moves when the clock is set, and it takes a zombie,
  // which a container without an init never reaps, for a live process.
  private static Optional<String> startOnLinux(long pid) {
    try {
      String stat = new String(Files.readAllBytes(Path.of("/proc/" + pid + "/stat")), UTF_8);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      // Until its last thread has ended, a zombie still holds its ports and locks.
      if (fields[STATE].matches("[ZX]") && Integer.parseInt(fields[THREADS]) <= 1) {
        return Optional.empty();
      }
      return Optional.of(Files.readAllLines(BOOT_ID).get(0) + "+" + fields[START_TICKS]);
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
