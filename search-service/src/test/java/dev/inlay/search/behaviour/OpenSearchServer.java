package dev.inlay.search.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Assumptions;

/** A real OpenSearch on loopback, from the zip that the build copies to {@code target}. */
final class OpenSearchServer implements AutoCloseable {
  private static final int NOBODY = 65_534;
  private static final Duration START = Duration.ofMinutes(2);

  private final Path home;
  private final Process process;

  OpenSearchServer(Path home) throws IOException {
    Assumptions.assumeTrue(
        Runtime.version().feature() < 24,
        "OpenSearch 2 needs the security manager, which Java 24 removed");
    this.home = home;
    unzip(Path.of("target/opensearch.zip"));
    List<String> command = new ArrayList<>();
    // It refuses to run as root.
    if (Files.getAttribute(home, "unix:uid").equals(0)) {
      try (Stream<Path> files = Files.walk(home)) {
        for (Path file : files.toList()) {
          Files.setAttribute(file, "unix:uid", NOBODY);
        }
      }
      command.addAll(
          List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
    }
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms256m",
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:MetaspaceSize=192m",
            "-Djava.security.manager=allow",
            "-Dlog4j2.disable.jmx=true",
            "-Djava.io.tmpdir=" + home.resolve("logs"),
            "-Dopensearch.path.home=" + home,
            "-Dopensearch.path.conf=" + home.resolve("config"),
            "-Dopensearch.distribution.type=zip",
            "-cp",
            home.resolve("lib") + "/*",
            "org.opensearch.bootstrap.OpenSearch",
            "-Ediscovery.type=single-node",
            "-Enetwork.host=127.0.0.1",
            "-Ehttp.port=0",
            "-Etransport.port=0",
            "-Enode.portsfile=true",
            "-Ecluster.routing.allocation.disk.threshold_enabled=false"));
    process =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(Path.of("target/opensearch.log").toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  private void unzip(Path zip) throws IOException {
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        Path file = home.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
        Files.createDirectories(entry.isDirectory() ? file : file.getParent());
        if (!entry.isDirectory()) {
          Files.copy(in, file);
        }
      }
    }
  }

  /** Waits until it can make an index. */
  URI url() throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(START);
    while (!Files.readString(Path.of("target/opensearch.log"))
            .contains("indices into cluster_state")
        || !Files.exists(home.resolve("logs/http.ports"))) {
      assertThat(process.isAlive() && Instant.now().isBefore(deadline))
          .as("OpenSearch starts; see target/opensearch.log")
          .isTrue();
      Thread.sleep(100);
    }
    return URI.create("http://" + Files.readString(home.resolve("logs/http.ports")).strip());
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
