package dev.inlay.launcher.server;

import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Where the built programs and the demo site are. */
public record Installation(Path home) {
  public Path demoSite() {
    return home.resolve("site");
  }

  /** The files of PostgreSQL, Redis, Kafka or Keycloak, as the build has gathered them. */
  List<Path> artifacts(String server) throws IOException {
    Path folder = home.resolve("launcher/servers/target/servers").resolve(server);
    List<Path> files = Trees.list(folder);
    if (files.isEmpty()) {
      throw notBuilt(server, folder);
    }
    return files;
  }

  Path application(Service service) {
    return home.resolve(service.folder()).resolve("target/quarkus-app");
  }

  static LaunchException notBuilt(String name, Path missing) {
    return new LaunchException(
        "%s is not built: %s is missing. Run 'mvn package', or 'up' without INLAY_NO_BUILD."
            .formatted(name, missing));
  }
}
