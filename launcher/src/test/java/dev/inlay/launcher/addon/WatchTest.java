package dev.inlay.launcher.addon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.launcher.support.LaunchException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchTest {
  private final List<String> lines = new ArrayList<>();
  private String manifest = "1";
  private String refusal;
  private int installs;
  private final Watch watch = new Watch(this::read, this::install, lines::add);

  private String read() {
    if (manifest == null) {
      throw new LaunchException("Away.");
    }
    return manifest;
  }

  private String install() {
    installs++;
    if (refusal != null) {
      throw new LaunchException(refusal);
    }
    return "installed " + manifest;
  }

  private void poll(int times) throws InterruptedException {
    for (int i = 0; i < times; i++) {
      watch.poll();
    }
  }

  @Test
  void eachManifest_isInstalledOnce() throws Exception {
    poll(30);
    manifest = "2";
    poll(30);

    assertThat(lines).containsExactly("installed 1", "installed 2");
    assertThat(installs).isEqualTo(2);
  }

  @Test
  void anAddonThatRestarts_isWaitedFor() throws Exception {
    poll(1);
    manifest = null;
    poll(5);
    manifest = "1";
    poll(5);

    assertThat(lines).containsExactly("installed 1", "Away. Waiting for it.", "installed 1");
  }

  @Test
  void aRefusal_isPrintedOnce_andRetriedUntilItPasses() throws Exception {
    refusal = "It needs content.";
    poll(1 + 2 * Watch.POLLS_BETWEEN_RETRIES);
    refusal = null;
    poll(3 * Watch.POLLS_BETWEEN_RETRIES);

    assertThat(lines).containsExactly("Not installed. It needs content.", "installed 1");
    assertThat(installs).isEqualTo(4);
  }
}
