package dev.inlay.launcher.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final List<Path> FIRST = List.of(Path.of("server-1.zip"));

  @TempDir Path root;

  @Test
  void anEntryIsFilledOnceForEachVersionAndAfreshAfterAFailure() throws Exception {
    Cache cache = new Cache(root);
    Cache.Recipe good = into -> Files.createFile(into.resolve("whole"));
    Cache.Recipe failing =
        into -> {
          Files.createFile(into.resolve("half"));
          throw new IOException("disk full");
        };

    assertThatThrownBy(() -> cache.get("server", FIRST, step -> {}, failing))
        .hasMessage("disk full");
    Path folder = cache.get("server", FIRST, step -> {}, good);

    assertThat(folder.resolve("whole")).exists();
    assertThat(folder.resolve("half")).doesNotExist();
    assertThat(cache.get("server", FIRST, step -> {}, failing)).isEqualTo(folder);
    assertThat(cache.get("server", List.of(Path.of("server-2.zip")), step -> {}, good))
        .isNotEqualTo(folder);
  }
}
