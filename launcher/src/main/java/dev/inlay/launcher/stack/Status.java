package dev.inlay.launcher.stack;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a stack is doing.
 *
 * @param url null if it has never been started
 */
@JsonInclude(JsonInclude.Include.ALWAYS)
public record Status(@Nullable String url, List<Entry> processes) {
  /** One process. Its pid is null while it is not running. */
  @JsonInclude(JsonInclude.Include.ALWAYS)
  public record Entry(String name, @Nullable Long pid, boolean ready, int port) {}

  public boolean anyRuns() {
    return processes.stream().anyMatch(entry -> entry.pid() != null);
  }
}
