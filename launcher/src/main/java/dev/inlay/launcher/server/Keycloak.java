package dev.inlay.launcher.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Keycloak, with the realm {@code inlay} in PostgreSQL. It is started without kc.sh, so the
 * recorded pid is the server's own. Clustering, health and metrics are off, so it opens no port for
 * them.
 */
public record Keycloak(Setup setup) implements Server {
  public static final String NAME = "keycloak";

  /** The accounts of the realm's template. */
  public static final List<String> USERS = List.of("admin", "editor", "member");

  // Part of the cache's key, so a change here leads to a new build.
  private static final List<String> BUILD =
      List.of("build", "--db=postgres", "--health-enabled=false", "--metrics-enabled=false");

  public static String realmUrl(Run run) {
    return run.url(NAME) + "/realms/inlay";
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int port() {
    return setup.run().port(NAME);
  }

  @Override
  public List<String> needs() {
    return List.of(Postgres.NAME);
  }

  @Override
  public Program prepare(Consumer<String> progress) throws IOException, InterruptedException {
    List<Path> artifacts = setup.installation().artifacts(NAME);
    Path program =
        Cache.ofUser()
            .get(
                NAME + "-" + Integer.toHexString(BUILD.hashCode()),
                artifacts,
                progress,
                into -> build(artifacts.get(0), into, progress));
    Path home = setup.data().folder(NAME);
    // Keycloak looks for the result of its build below its home, where it also writes.
    Files.deleteIfExists(home.resolve("lib"));
    Files.createSymbolicLink(home.resolve("lib"), program.resolve("lib"));
    PrivateFiles.write(home.resolve("data/import/inlay-realm.json"), realm());
    Database database = Database.of(NAME, setup);
    List<String> command = java(Jvm.light(256), program, home);
    command.addAll(
        List.of(
            "start",
            "--optimized",
            "--import-realm",
            "--cache=local",
            // Otherwise the brute-force guard refuses a correct sign-in while another is under way.
            "--spi-brute-force-protector--default-brute-force-detector--allow-concurrent-requests=true",
            "--http-enabled=true",
            "--http-host=" + Http.LOOPBACK,
            "--http-port=" + port(),
            "--hostname=" + setup.run().url(NAME),
            "--db-url=" + database.jdbcUrl(),
            "--db-username=" + database.name(),
            "--db-pool-max-size=10"));
    return new Program(command, home, Map.of("KC_DB_PASSWORD", database.password()));
  }

  @Override
  public boolean isReady() throws InterruptedException {
    return Http.answersOk(realmUrl(setup.run()) + "/.well-known/openid-configuration");
  }

  @Override
  public void whenReady() throws IOException, InterruptedException {
    new SignInClient(setup).pointAtGateway();
  }

  private void build(Path archive, Path into, Consumer<String> progress)
      throws IOException, InterruptedException {
    Archives.unzip(archive, into);
    progress.accept("building, once for all stacks");
    List<String> command = java(Jvm.light(768), into, into);
    command.addAll(BUILD);
    new Program(command, into, Map.of()).run("Keycloak's build", setup.log(NAME));
  }

  String realm() throws IOException {
    try (InputStream template = Keycloak.class.getResourceAsStream("inlay-realm.json")) {
      String realm = new String(Objects.requireNonNull(template).readAllBytes(), UTF_8);
      for (String user : USERS) {
        realm = realm.replace("@password." + user + "@", setup.secrets().password(user));
      }
      // The sign-in client takes any redirect URI, since apps claim hosts while the stack runs. The
      // gateway itself refuses sign-in on a host that no app or setting claims.
      for (String client : List.of(SignInClient.ID, SignInClient.MANAGER)) {
        realm = realm.replace("@secret." + client + "@", setup.secrets().key(client));
      }
      return realm;
    }
  }

  private static List<String> java(Jvm jvm, Path program, Path home) {
    return jvm.command(
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--add-opens=java.base/java.security=ALL-UNNAMED",
        "--add-opens=java.base/java.util=ALL-UNNAMED",
        "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
        "--enable-native-access=ALL-UNNAMED",
        "-Djava.util.concurrent.ForkJoinPool.common.threadFactory="
            + "io.quarkus.bootstrap.forkjoin.QuarkusForkJoinWorkerThreadFactory",
        "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
        // Otherwise each pooled connection fails one sign-in after PostgreSQL has restarted.
        "-Dquarkus.datasource.jdbc.validate-on-borrow=true",
        "-Dpicocli.disable.closures=true",
        "-Duser.language=en",
        "-Duser.country=US",
        "-Dkc.home.dir=" + home,
        "-Djboss.server.config.dir=" + program.resolve("conf"),
        "-cp",
        program.resolve("lib/quarkus-run.jar").toString(),
        "io.quarkus.bootstrap.runner.QuarkusEntryPoint");
  }
}
