package dev.inlay.launcher.server;

import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.process.Shutdown;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.PrivateFiles;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** PostgreSQL, with one database for Keycloak and one for each service that has tables. */
record Postgres(Setup setup) implements Server {
  static final String NAME = "postgres";

  private static final List<String> SETTINGS =
      List.of(
          "listen_addresses=" + Http.LOOPBACK,
          "unix_socket_directories=",
          "fsync=on",
          "synchronous_commit=on",
          "max_connections=300",
          "shared_buffers=64MB",
          // Keeps the segments in the data folder, so that a kill leaves none in /dev/shm.
          "dynamic_shared_memory_type=mmap");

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
    Path bin =
        Cache.ofUser()
            .get(NAME, artifacts, progress, into -> Archives.untar(artifacts.get(0), into))
            .resolve("bin");
    Path folder = setup.data().folder(NAME);
    Path cluster = folder.resolve("data");
    PostgresUser user = PostgresUser.find(bin.resolve("postgres"), folder);
    if (!Files.exists(cluster)) {
      progress.accept("creating the database files");
      initialise(bin, user, cluster);
    }
    user.own(cluster);
    // After a kill, the pid in this file may be a zombie's or a stranger's, and PostgreSQL would
    // take either for a running server. Its shared memory still guards against a real one.
    Files.deleteIfExists(cluster.resolve("postmaster.pid"));
    List<String> command =
        user.command(bin.resolve("postgres"), "-D", cluster.toString(), "-p", "" + port());
    SETTINGS.forEach(setting -> command.addAll(List.of("-c", setting)));
    return new Program(command, folder, Map.of());
  }

  private void initialise(Path bin, PostgresUser user, Path cluster)
      throws IOException, InterruptedException {
    Path draft = cluster.resolveSibling("draft");
    Trees.delete(draft);
    Path password = PrivateFiles.write(draft.resolve("password"), superuser().password());
    user.own(draft);
    List<String> command =
        user.command(
            bin.resolve("initdb"),
            "--pgdata=" + draft.resolve("data"),
            "--username=" + NAME,
            "--pwfile=" + password,
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C",
            "--locale-provider=builtin",
            "--builtin-locale=C.UTF-8");
    new Program(command, draft, Map.of()).run("initdb", setup.log(NAME));
    Files.move(draft.resolve("data"), cluster);
    Trees.delete(draft);
  }

  @Override
  public boolean isReady() throws IOException {
    try (Connection connection = superuser().connect(Http.PROBE_LIMIT)) {
      return !connection.isClosed();
    } catch (SQLException e) {
      if ("28P01".equals(e.getSQLState())) {
        throw new LaunchException(
            "PostgreSQL refuses the password in state/secrets.json. Restore that file from a"
                + " backup, or start anew with another --data.",
            e);
      }
      return false;
    }
  }

  @Override
  public void whenReady() throws IOException {
    try (Connection connection = superuser().connect(Duration.ofSeconds(60));
        Statement statement = connection.createStatement()) {
      Database.of(Keycloak.NAME, setup).create(statement);
      for (Service service : Service.with(Service.Trait.DATABASE)) {
        Database.of(service.name(), setup).create(statement);
      }
    } catch (SQLException e) {
      throw new LaunchException("Can't create the services' databases: " + e.getMessage(), e);
    }
  }

  /** The children of a killed server take a moment to notice and leave. */
  @Override
  public boolean isWorthRetrying(String output) {
    return output.contains("pre-existing shared memory block");
  }

  /** On TERM, PostgreSQL would wait for every client to disconnect. */
  @Override
  public Shutdown shutdown() {
    return new Shutdown("INT", true);
  }

  private Database superuser() throws IOException {
    return Database.of(NAME, setup);
  }
}
