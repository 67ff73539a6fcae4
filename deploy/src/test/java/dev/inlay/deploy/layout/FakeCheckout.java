package dev.inlay.deploy.layout;

import dev.inlay.launcher.server.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A packaged checkout in which each file holds only its own name. */
public final class FakeCheckout {
  private FakeCheckout() {}

  public static Path in(Path home) throws IOException {
    List<String> files =
        new ArrayList<>(
            List.of(
                "README.md",
                "docs/commands.md",
                "deploy/bin/inlay",
                "launcher/target/inlay-launcher.jar",
                "launcher/target/lib/picocli.jar",
                "launcher/servers/target/servers/redis/redis.jar",
                "site/apps/main/app.yaml",
                "addons/news/inlay.yaml",
                "addons/guestbook/guestbook.json",
                "addons/guestbook/guestbook.mjs"));
    for (Service service : Service.ALL) {
      files.add(service.folder() + "/target/quarkus-app/quarkus-run.jar");
      files.add(
          service.folder() + "/target/quarkus-app/lib/main/" + "long-".repeat(20) + "netty.jar");
    }
    for (String name : files) {
      Path file = home.resolve(name);
      Files.createDirectories(file.getParent());
      Files.writeString(file, file.getFileName().toString());
    }
    return home;
  }
}
