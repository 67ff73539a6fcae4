package dev.inlay.launcher.server;

import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where the built programs and the demo site are: in a checkout, or in an unpacked release. */
public record Installation(Path home) {
  public Path demoSite() {
    return home.resolve("site");
  }

  /** The files of PostgreSQL, Redis, Kafka or Keycloak, as the build has gathered them. */
  List<Path> artifacts(String server) throws IOException {
    Path folder = servers().resolve(server);
    List<Path> files = Trees.list(folder);
    if (files.isEmpty()) {
      throw notBuilt(server, folder);
    }
    return files;
  }

  public Path servers() {
    return home.resolve(isRelease() ? "servers" : "launcher/servers/target/servers");
  }

  /** The launcher's jar. Its libraries are in {@code lib}, beside it. */
  public Path launcher() {
    return home.resolve(isRelease() ? "launcher" : "launcher/target").resolve("inlay-launcher.jar");
  }

  public Path application(Service service) {
    return isRelease()
        ? home.resolve("services").resolve(service.name())
        : home.resolve(service.folder()).resolve("target/quarkus-app");
  }

  private boolean isRelease() {
    return Files.exists(home.resolve("launcher/inlay-launcher.jar"));
  }

  static LaunchException notBuilt(String name, Path missing) {
    return new LaunchException(
        "%s is not built: %s is missing. Run 'mvn package', or 'up' without INLAY_NO_BUILD."
            .formatted(name, missing));
  }
}
