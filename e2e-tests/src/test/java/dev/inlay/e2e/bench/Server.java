package dev.inlay.e2e.bench;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A process that the benchmark starts on loopback, from one of the files in {@code bench/peers}.
 */
final class Server {
  static final Path PEERS = Path.of("bench/peers");

  /** Outside the checkout, since nginx's and Varnish's workers may run as another user. */
  static final Path FOLDER = folder();

  private static final List<Process> STARTED = new CopyOnWriteArrayList<>();

  private final Process process;

  Server(int port, String... command) throws IOException {
    process =
        new ProcessBuilder(command)
            .directory(FOLDER.toFile())
            .redirectErrorStream(true)
            .redirectOutput(FOLDER.resolve(port + ".log").toFile())
            .start();
    STARTED.add(process);
    await(command[0] + ", whose log is in " + FOLDER)
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .until(
            () -> {
              new Socket(InetAddress.getLoopbackAddress(), port).close();
              return true;
            });
  }

  static Server nginx(String name, String file, int port, Map<String, Object> values)
      throws IOException {
    return new Server(
        port,
        "nginx",
        "-e",
        "stderr",
        "-p",
        FOLDER + "/",
        "-c",
        configure(name, file, port, values));
  }

  /** Writes a peer's file with its {@code @NAME@} places filled, and gives its path. */
  static String configure(String name, String file, int port, Map<String, Object> values)
      throws IOException {
    String text =
        Files.readString(PEERS.resolve(file)).replace("@PORT@", "" + port).replace("@NAME@", name);
    for (Map.Entry<String, Object> value : values.entrySet()) {
      text = text.replace("@" + value.getKey() + "@", value.getValue().toString());
    }
    return write(name + "-" + file, text).toString();
  }

  static Path write(String name, String text) throws IOException {
    Path file = FOLDER.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  long pid() {
    return process.pid();
  }

  static void stopAll() {
    for (Process process : STARTED) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Path folder() {
    try {
      return Files.setPosixFilePermissions(
          Files.createTempDirectory("inlay-bench"), PosixFilePermissions.fromString("rwxr-xr-x"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
