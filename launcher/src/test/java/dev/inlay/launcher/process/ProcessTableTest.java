package dev.inlay.launcher.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessTableTest {
  @TempDir Path root;
  private Path folder;
  private Process sleeper;

  @BeforeEach
  void startSleeper() throws IOException {
    folder = root.resolve("run");
    Log log = new Log(root.resolve("sleep.log"));
    Program program = new Program(List.of("sleep", "60"), root, Map.of());
    sleeper = new ProcessTable(folder).start("sleeper", program, Shutdown.FIRST, log);
  }

  @AfterEach
  void endSleeper() {
    sleeper.destroyForcibly();
  }

  @Test
  void aLaterCommandFindsAndStopsAProcessEvenIfItIsFrozen() throws Exception {
    ProcessTable table = new ProcessTable(folder);
    ProcessId id = table.find("sleeper").orElseThrow();
    id.signal("STOP");

    table.stopAll();

    assertThat(id.pid()).isEqualTo(sleeper.pid());
    assertThat(sleeper.waitFor(5, TimeUnit.SECONDS)).isTrue();
    assertThat(sleeper.exitValue()).as("ended by TERM, not KILL").isEqualTo(143);
    assertThat(table.hasRecords()).isFalse();
  }

  @Test
  void aPidWithAnotherStartTimeIsNeverSignalled() throws Exception {
    Path file = folder.resolve("sleeper.json");
    Files.writeString(file, Files.readString(file).replace("\"started\":\"", "\"started\":\"1"));

    assertThat(new ProcessTable(folder).find("sleeper")).isEmpty();
    new ProcessTable(folder).stopAll();

    assertThat(sleeper.isAlive()).isTrue();
  }

  @Test
  void aCopyOfTheDataDoesNotOwnTheOriginalsProcesses() throws Exception {
    Trees.copy(folder, root.resolve("copy"));

    new ProcessTable(root.resolve("copy")).stopAll();

    assertThat(sleeper.isAlive()).isTrue();
  }
}
