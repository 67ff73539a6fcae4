package dev.inlay.launcher.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;

/** The file that takes a process's output. */
public record Log(Path file) {
  private static final long ROTATE_BYTES = 20_000_000;
  private static final int READ_BYTES = 4_000_000;
  private static final int FAILURE_LINES = 25;

  /** Notes that something starts, and returns the position at which its output begins. */
  public long mark(String what) throws IOException {
    PrivateFiles.folder(file.resolve("..").normalize());
    if (size() > ROTATE_BYTES) {
      Files.move(file, Path.of(file + ".1"), StandardCopyOption.REPLACE_EXISTING);
    }
    String line = "--- " + Instant.now() + " starting " + what + "\n";
    Files.writeString(file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    return size();
  }

  public long size() throws IOException {
    return Files.exists(file) ? Files.size(file) : 0;
  }

  /** The text between two positions, or the last few megabytes of it. */
  public String read(long from, long to) throws IOException {
    if (to <= from) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      long start = Math.max(from, to - READ_BYTES);
      in.skipNBytes(start);
      return new String(in.readNBytes((int) (to - start)), UTF_8);
    }
  }

  public static List<String> lastLines(String text, int count) {
    List<String> lines = text.lines().toList();
    return lines.subList(Math.max(0, lines.size() - count), lines.size());
  }

  /** A failure that shows the last output since a mark. Stack frames would crowd out the cause. */
  public LaunchException failure(String what, long mark) throws IOException {
    String output = read(mark, size()).replaceAll("(?m)^\\s+(at |\\.\\.\\. \\d+ more).*\\R", "");
    List<String> lines = lastLines(output, FAILURE_LINES);
    String shown = lines.isEmpty() ? "(no output)" : String.join("\n  ", lines);
    return new LaunchException(
        "%s. Its log ends:\n\n  %s\n\nThe whole log is %s".formatted(what, shown, file));
  }
}
