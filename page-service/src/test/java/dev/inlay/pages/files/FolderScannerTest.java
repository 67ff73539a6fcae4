package dev.inlay.pages.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderScannerTest {
  @Test
  void hiddenFilesAndLinksOutOfTheRoot_areNotIndexed(@TempDir Path site) throws IOException {
    Path media = Files.createDirectories(site.resolve("apps/main/media/img"));
    Files.writeString(site.resolve("apps/main/app.yaml"), "secret");
    Files.writeString(media.resolve("a.png"), "a");
    Files.writeString(media.resolve(".env"), "secret");
    Files.createSymbolicLink(media.resolve("inside.png"), media.resolve("a.png"));
    Files.createSymbolicLink(media.resolve("outside.yaml"), site.resolve("apps/main/app.yaml"));
    Files.createSymbolicLink(media.resolve("up"), site);
    Files.createSymbolicLink(media.resolve("loop"), media);

    FolderScanner scanner = new FolderScanner(Map.of());
    scanner.addSite(site);

    assertThat(scanner.found())
        .containsOnlyKeys("apps/main/media/img/a.png", "apps/main/media/img/inside.png");
  }
}
