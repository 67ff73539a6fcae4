package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Node;
import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Stack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the tutorials, with the test stack's data folder and free ports. */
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
    try {
      assertThat(run("docs/tutorial.md", Duration.ofSeconds(90)))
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

  @Test
  @Tag("long")
  void aNewJavaAddon_passesItsTestsOutsideTheCheckout_andServesAScreen() throws Exception {
    try {
      assertThat(run("docs/sdk.md", Duration.ofSeconds(280)))
          .containsSubsequence(
              "welcomer 0.1.0: installed", "You are a guest.", "welcomer: removed");
      assertThat(root.resolve("welcomer/target/surefire-reports/addon.GreetingsTest.txt"))
          .content()
          .contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
    } finally {
      Stack.api().delete("/addons/welcomer");
    }
  }

  private String run(String page, Duration limit) throws Exception {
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
            .matcher(Files.readString(Stack.HOME.resolve(page)))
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
            "INLAY_URL", Stack.url().toString(),
            "JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
            "PORT", port);
    return new Shell(checkout, variables, "bash", "-euo", "pipefail", "-c", script)
        .finish(0, limit);
  }
}
