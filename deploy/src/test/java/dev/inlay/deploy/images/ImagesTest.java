package dev.inlay.deploy.images;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.deploy.layout.FakeCheckout;
import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.server.Service;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImagesTest {
  @TempDir Path root;

  @Test
  void everyImage_runsAFileThatItHolds_asAUserWhoIsNotRoot() throws Exception {
    Properties settings = new Properties();
    settings.putAll(
        Map.of("images.base", "scratch", "images.node-base", "scratch", "images.to", "tar"));
    new Images(FakeCheckout.in(root), "1.0", settings).build();

    for (String name :
        Stream.concat(Service.ALL.stream().map(Service::name), Stream.of("launcher", "guestbook"))
            .toList()) {
      Path folder = Files.createDirectories(root.resolve("unpacked/" + name));
      untar(root.resolve("deploy/target/images/" + name + ".tar"), folder);
      JsonNode manifest =
          Documents.parseJson(Files.readString(folder.resolve("manifest.json"))).get(0);
      JsonNode config =
          Documents.parseJson(Files.readString(folder.resolve("config.json"))).path("config");
      for (JsonNode layer : manifest.path("Layers")) {
        untar(folder.resolve(layer.asText()), folder);
      }
      JsonNode entrypoint = config.path("Entrypoint");
      assertThat(folder.resolve("." + entrypoint.get(entrypoint.size() - 1).asText()))
          .isRegularFile();
      assertThat(config.path("User").asText()).isEqualTo("10001:10001");
      assertThat(manifest.path("RepoTags").toString())
          .contains("inlay/" + name + ":1.0", ":latest");
      assertThat(Files.exists(folder.resolve("opt/inlay/site/apps/main/app.yaml")))
          .isEqualTo(name.equals("launcher"));
      if (name.equals("guestbook")) {
        assertThat(config.path("Env").valueStream().map(JsonNode::asText))
            .contains("HOST=0.0.0.0", "PORT=8080", "GUESTBOOK_FILE=/data/guestbook.json");
        assertThat(folder.resolve("opt/inlay/addons/guestbook/guestbook.json")).doesNotExist();
      }
    }
  }

  private static void untar(Path file, Path into) throws InterruptedException {
    assertThat(
            Program.succeeds(
                List.of("tar", "--no-same-owner", "-xf", file.toString(), "-C", into.toString())))
        .isTrue();
  }
}
