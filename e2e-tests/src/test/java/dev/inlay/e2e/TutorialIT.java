package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Node;
import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Stack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/tutorial.md, with the test stack's data folder and free ports. */
class TutorialIT {
  /** Stands in for {@code ./inlay}. The stack is shared, so it is neither started nor stopped. */
  private static final String INLAY =
      """
      #!/usr/bin/env bash
      case "$1 ${2:-}" in
        'up '* | 'down '*) exec "$REAL_INLAY" "$@" --help >/dev/null ;;
        'addon new' | 'addon check') exec "$REAL_INLAY" "$@" ;;
        *) exec "$REAL_INLAY" "$@" --data "$STACK_DATA" ;;
      esac
      """;

  @TempDir Path root;

  @Test
  void itsCommands_putABlockOnAPage() throws Exception {
    Node.require();
    Path checkout = Files.createDirectory(root.resolve("inlay"));
    assertThat(Files.writeString(checkout.resolve("inlay"), INLAY).toFile().setExecutable(true))
        .isTrue();
    String port = String.valueOf(Shell.freePort());
    Map<String, String> ports =
        Map.of(
            "8080",
            String.valueOf(Stack.url().getPort()),
            "9100",
            port,
            "9101",
            String.valueOf(Shell.freePort()));
    String commands =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(Files.readString(Stack.HOME.resolve("docs/tutorial.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    String script =
        "trap 'kill $(jobs -p) 2>/dev/null || true' EXIT\n"
            + Pattern.compile("8080|910[01]")
                .matcher(commands)
                .replaceAll(found -> ports.get(found.group()));
    Map<String, String> variables =
        Map.of(
            "REAL_INLAY", Stack.HOME.resolve("inlay").toString(),
            "STACK_DATA", Stack.data().toString(),
            "INLAY_JWKS_URL", Node.keysUrl(),
            "PORT", port);

    try {
      assertThat(new Shell(checkout, variables, "bash", "-euo", "pipefail", "-c", script).finish(0))
          .containsSubsequence(
              "greeter 0.1.0: installed",
              "Good morning, Inlay!",
              "Back soon.",
              "ok: 3, warning: 0, not checked: 0, error: 0",
              "greeter: removed");
    } finally {
      Stack.api().delete("/addons/greeter");
      Stack.api().delete("/apps/main/zones/site/pages/morning");
    }
  }
}
