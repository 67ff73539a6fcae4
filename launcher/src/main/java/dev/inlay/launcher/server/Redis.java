package dev.inlay.launcher.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.process.Shutdown;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.PrivateFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Redis, with a password and an append-only file. */
record Redis(Setup setup) implements Server {
  static final String NAME = "redis";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int port() {
    return setup.run().port(NAME);
  }

  @Override
  public Program prepare(Consumer<String> progress) throws IOException, InterruptedException {
    List<Path> artifacts = setup.installation().artifacts(NAME);
    Path program =
        Cache.ofUser()
            .get(
                NAME,
                artifacts,
                progress,
                into ->
                    Archives.extractProgram(
                        artifacts.get(0), platform(), into.resolve("redis-server")))
            .resolve("redis-server");
    Path folder = setup.data().folder(NAME);
    String settings =
        """
        bind %s
        port %d
        requirepass %s
        appendonly yes
        save ""
        """
            .formatted(Http.LOOPBACK, port(), setup.secrets().key(NAME));
    Path file = PrivateFiles.write(folder.resolve("redis.conf"), settings);
    return new Program(List.of(program.toString(), file.toString()), folder, Map.of());
  }

  @Override
  public boolean isReady() throws IOException {
    byte[] request = ("AUTH " + setup.secrets().key(NAME) + "\r\nPING\r\n").getBytes(UTF_8);
    byte[] expected = "+OK\r\n+PONG\r\n".getBytes(UTF_8);
    return Arrays.equals(Tcp.ask(port(), request, expected.length), expected);
  }

  @Override
  public Shutdown shutdown() {
    return Shutdown.LAST;
  }

  private static String platform() {
    String system = System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux";
    return system + (System.getProperty("os.arch").equals("aarch64") ? "-arm64" : "-amd64");
  }
}
