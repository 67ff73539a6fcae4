package dev.inlay.launcher.process;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramTest {
  @TempDir Path root;

  @Test
  void aFailureShowsThisRunsOutputWithoutStackFrames() throws Exception {
    Log log = new Log(root.resolve("tool.log"));
    shell("echo earlier").run("the tool", log);

    assertThatThrownBy(
            () -> shell("printf 'No space\\n\\tat a.B.c\\n'; exit 3").run("the tool", log))
        .hasMessageContainingAll("the tool failed with exit code 3", "No space", "tool.log")
        .hasMessageNotContainingAny("earlier", "a.B.c");
  }

  private Program shell(String script) {
    return new Program(List.of("/bin/sh", "-c", script), root, Map.of());
  }
}
