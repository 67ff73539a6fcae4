package dev.inlay.e2e.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What some processes and their children have used, as Linux counts it. */
final class Usage {
  private static final int MICROS_PER_TICK = 10_000;

  private Usage() {}

  static long cpuMicros(List<Long> roots) {
    return all(roots)
        .map(pid -> read(pid, "stat"))
        .filter(stat -> !stat.isEmpty())
        .mapToLong(
            stat -> {
              String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
              return (Long.parseLong(fields[11]) + Long.parseLong(fields[12])) * MICROS_PER_TICK;
            })
        .sum();
  }

  /** The proportional set size, which counts shared pages once. */
  static long megabytes(List<Long> roots) {
    return all(roots)
            .flatMap(pid -> read(pid, "smaps_rollup").lines())
            .filter(line -> line.startsWith("Pss:"))
            .mapToLong(line -> Long.parseLong(line.replaceAll("[^0-9]", "")))
            .sum()
        / 1_024;
  }

  private static Stream<Long> all(List<Long> roots) {
    return roots.stream()
        .flatMap(pid -> ProcessHandle.of(pid).stream())
        .flatMap(root -> Stream.concat(Stream.of(root), root.descendants()))
        .map(ProcessHandle::pid)
        .distinct();
  }

  private static String read(long pid, String file) {
    try {
      return Files.readString(Path.of("/proc", "" + pid, file));
    } catch (IOException ended) {
      return "";
    }
  }
}
