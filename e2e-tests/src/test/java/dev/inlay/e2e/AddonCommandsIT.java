package dev.inlay.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that call the API, with the stack as a remote Inlay. */
class AddonCommandsIT {
  @TempDir Path folder;

  private static Shell remote(String user, String... arguments) throws IOException {
    return Shell.inlay(
        Map.of("INLAY_TOKEN", Stack.token(user)),
        Stream.concat(Stream.of(arguments), Stream.of("--server", Stack.url() + "/"))
            .toArray(String[]::new));
  }

  @Test
  void aRemoteInlay_takesATokenFromTheEnvironmentOrAFile() throws Exception {
    Path token = Files.writeString(folder.resolve("token"), Stack.token("admin") + "\n");

    assertThat(
            Shell.inlay(
                    Map.of(), "addon", "list", "--server=" + Stack.url(), "--token-file=" + token)
                .finish(0))
        .containsPattern("polls +\\S+ +http://")
        .containsPattern("news +\\S+ +\\(a bundle\\)");
    assertThat(remote("admin", "cache", "purge", "--tag", "none").finish(0)).contains("Purged.");
    assertThat(remote("admin", "explain", "/site/about").finish(0)).contains("status 200");
    assertThat(remote("member", "addon", "remove", "absent").finish(1)).contains("HTTP 403");
  }

  @Test
  void dev_followsTheManifest_throughAFaultAndARestart() throws Exception {
    int port = Shell.freePort();
    HttpServer server = serve(port, "1.0.0");
    try (Shell dev = remote("admin", "addon", "dev", "http://127.0.0.1:" + port + "/inlay.yaml")) {
      dev.awaitOutput("watched 1.0.0: installed");
      server.stop(0);
      dev.awaitOutput("Waiting for it.");
      server = serve(port, "soon");
      dev.awaitOutput("version is 'soon'");
      server.stop(0);
      server = serve(port, "1.1.0");
      dev.awaitOutput("watched 1.1.0: upgraded");

      assertThat(Stack.api().get("/addons/watched").jsonPath().getString("version"))
          .isEqualTo("1.1.0");
    } finally {
      server.stop(0);
      Stack.api().delete("/addons/watched");
    }
  }

  private static HttpServer serve(int port, String version) throws IOException {
    byte[] manifest = ("{protocol: 1, name: watched, version: " + version + "}").getBytes(UTF_8);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, manifest.length);
            exchange.getResponseBody().write(manifest);
          }
        });
    server.start();
    return server;
  }
}
