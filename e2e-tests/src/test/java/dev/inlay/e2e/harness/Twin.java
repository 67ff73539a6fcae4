package dev.inlay.e2e.harness;

import static org.awaitility.Awaitility.await;

import io.restassured.specification.RequestSpecification;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A further replica of one of the stack's services, started just as the launcher started the first.
 */
public final class Twin implements AutoCloseable {
  private final Process process;
  private final int port = freePort();
  private final int managementPort = freePort();

  /** Starts it with some variables changed. Call {@link #ready} before using it. */
  public Twin(String service, Map<String, String> changes) {
    try {
      Path original = Path.of("/proc", Stack.process(service).path("pid").asText());
      ProcessBuilder builder =
          new ProcessBuilder(Files.readString(original.resolve("cmdline")).split("\0", 0));
      for (String variable : Files.readString(original.resolve("environ")).split("\0", 0)) {
        builder
            .environment()
            .put(
                variable.substring(0, variable.indexOf('=')),
                variable.substring(variable.indexOf('=') + 1));
      }
      builder
          .environment()
          .putAll(
              Map.of(
                  "QUARKUS_HTTP_PORT", "" + port, "QUARKUS_MANAGEMENT_PORT", "" + managementPort));
      builder.environment().putAll(changes);
      process =
          builder
              .redirectErrorStream(true)
              .redirectOutput(
                  ProcessBuilder.Redirect.appendTo(new File("target/" + service + "-twin.log")))
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Twin ready() {
    await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(500))
        .failFast("It has ended. Its log is in target.", () -> !process.isAlive())
        .ignoreExceptions()
        .until(() -> management().get("/q/health/ready").statusCode() == 200);
    return this;
  }

  public String url() {
    return "http://127.0.0.1:" + port;
  }

  /** The sum of a counter over the series whose name and labels start like this. */
  public long count(String prefix) {
    return management()
        .get("/q/metrics")
        .asString()
        .lines()
        .filter(line -> line.startsWith(prefix))
        .mapToLong(line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  private RequestSpecification management() {
    return Stack.guest().baseUri("http://127.0.0.1:" + managementPort);
  }

  /** Below the ports that outgoing connections take, so none takes it while the twin starts. */
  public static int freePort() {
    while (true) {
      try (ServerSocket socket =
          new ServerSocket(
              ThreadLocalRandom.current().nextInt(10_000, 20_000),
              1,
              InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (IOException taken) {
        // Try another.
      }
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
