package dev.inlay.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing that goes wrong.
 *
 * @param part a service, an addon or a server
 * @param whole whether it strikes every replica, or only the first
 */
record Fault(String part, Kind kind, boolean whole) {
  /** What happens to the processes, and for how long. */
  enum Kind {
    KILLED("KILL", Duration.ofSeconds(2)),
    /** For longer than a client waits, so that whatever waits for them is seen to fail. */
    FROZEN("STOP", Client.PATIENCE.plusSeconds(2));

    private final String signal;
    private final Duration length;

    Kind(String signal, Duration length) {
      this.signal = signal;
      this.length = length;
    }

    Duration length() {
      return length;
    }
  }

  /** A fault that is under way. */
  record Struck(Kind kind, List<String> processes, List<Long> pids) {
    /** Returns once the processes are back. Restarting is what a cluster would do. */
    void undo() throws IOException, InterruptedException {
      if (kind == Kind.FROZEN) {
        signal("CONT", pids);
      } else {
        Stack.inlay(Stream.concat(Stream.of("restart"), processes.stream()).toArray(String[]::new));
      }
    }
  }

  /** The stack's services, addons and servers. */
  static List<String> parts() {
    Stack.url();
    return Stack.status().findValuesAsText("name").stream()
        .filter(name -> !name.matches("balancer|.*-\\d"))
        .toList();
  }

  Struck strike() throws IOException, InterruptedException {
    List<JsonNode> struck =
        Stack.status()
            .path("processes")
            .valueStream()
            .filter(each -> each.path("name").asText().matches(part + (whole ? "(-\\d)?" : "")))
            .toList();
    List<Long> pids =
        struck.stream()
            .map(each -> ProcessHandle.of(each.path("pid").asLong()).orElseThrow())
            .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
            .map(ProcessHandle::pid)
            .toList();
    assertThat(pids).as("the processes of " + part).isNotEmpty();
    signal(kind.signal, pids);
    return new Struck(kind, struck.stream().map(each -> each.path("name").asText()).toList(), pids);
  }

  private static void signal(String name, List<Long> pids)
      throws IOException, InterruptedException {
    String all = pids.stream().map(String::valueOf).collect(Collectors.joining(" "));
    // It may report a failure, since one of PostgreSQL's children can end by itself meanwhile.
    new ProcessBuilder("/bin/sh", "-c", "kill -s " + name + " " + all).start().waitFor();
  }

  @Override
  public String toString() {
    return (whole ? "" : "one replica of ") + part + " " + kind.name().toLowerCase(Locale.ROOT);
  }
}
