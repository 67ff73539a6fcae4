package dev.inlay.deploy.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.deploy.layout.FakeCheckout;
import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.server.Installation;
import dev.inlay.launcher.server.Service;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseTest {
  @TempDir Path root;

  @Test
  void unpackedByTar_itHoldsAllThatTheLauncherLooksFor_andEachLibraryOnce() throws Exception {
    Path checkout = FakeCheckout.in(root.resolve("check out"));
    Release.main(new String[] {checkout.toString(), "1.0"});
    String archive = checkout.resolve("deploy/target/inlay-1.0.tar.gz").toString();
    assertThat(Program.succeeds(List.of("tar", "-xzf", archive, "-C", root.toString()))).isTrue();
    Trees.delete(checkout);

    Installation release = new Installation(root.resolve("inlay-1.0"));
    assertThat(release.home().resolve("bin/inlay")).isExecutable();
    assertThat(release.launcher().resolveSibling("lib/picocli.jar")).exists();
    assertThat(release.servers().resolve("redis/redis.jar")).exists();
    assertThat(release.demoSite().resolve("../addons/news/inlay.yaml")).exists();
    for (Service service : Service.ALL) {
      assertThat(release.application(service).resolve("quarkus-run.jar")).exists();
      Path library = Trees.list(release.application(service).resolve("lib/main")).get(0);
      assertThat(Files.getAttribute(library, "unix:nlink")).isEqualTo(Service.ALL.size());
    }
  }

  @Test
  void aServiceThatIsNotBuilt_isNamed() throws IOException {
    Trees.delete(FakeCheckout.in(root).resolve("gateway"));
    assertThatThrownBy(() -> Release.main(new String[] {root.toString(), "1.0"}))
        .hasMessageContaining("gateway/target/quarkus-app is missing");
  }
}
