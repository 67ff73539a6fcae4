package dev.inlay.deploy.images;

import com.google.cloud.tools.jib.api.buildplan.Port;
import java.util.Map;
import java.util.Set;

/** What an image runs on, and how it listens. */
record Kind(Base base, Map<String, String> variables, Set<Port> ports) {
  private static final Base JAVA = new Base("base", "eclipse-temurin:17-jre-noble");

  static final Kind COMMAND = new Kind(JAVA, Map.of(), Set.of());
  static final Kind SERVICE =
      new Kind(
          JAVA,
          Map.of("QUARKUS_HTTP_HOST", "0.0.0.0", "QUARKUS_MANAGEMENT_HOST", "0.0.0.0"),
          Set.of(Port.tcp(8080), Port.tcp(9000)));
  static final Kind GUESTBOOK =
      new Kind(
          new Base("node-base", "node:22-alpine"),
          Map.of("HOST", "0.0.0.0", "PORT", "8080", "GUESTBOOK_FILE", "/data/guestbook.json"),
          Set.of(Port.tcp(8080)));

  /** A base image: the setting that names it, and its default. */
  record Base(String setting, String usual) {}
}
