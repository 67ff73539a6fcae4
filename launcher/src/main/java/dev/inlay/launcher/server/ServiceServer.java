package dev.inlay.launcher.server;

import dev.inlay.contracts.wire.Internal;
import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs one replica of a {@link Service}, from a copy of its build. */
record ServiceServer(Service service, Setup setup, int number) implements Server {
  private static final String JAR = "quarkus-run.jar";

  /** Long enough for the balancer to notice, and for callers to be asked to connect anew. */
  private static final String DRAIN = "3s";

  ServiceServer(Service service, Setup setup) {
    this(service, setup, 1);
  }

  @Override
  public String name() {
    return service.process(number);
  }

  @Override
  public int port() {
    return setup.run().port(setup.replicas() == 1 ? name() : service.ownPort(number));
  }

  int managementPort() {
    return setup.run().port(service.managementPort(number));
  }

  @Override
  public List<String> needs() {
    return service.has(Service.Trait.DATABASE) ? List.of(Postgres.NAME) : List.of();
  }

  @Override
  public Program prepare(Consumer<String> progress) throws IOException {
    Path folder = setup.data().folder("services/" + name());
    Path jar = refreshCopy(folder.resolve("app")).resolve(JAR);
    return new Program(service.jvm().command("-jar", jar.toString()), folder, environment());
  }

  @Override
  public boolean isReady() throws InterruptedException {
    return Http.answersOk(Http.url(managementPort()) + "/q/health/ready");
  }

  Map<String, String> environment() throws IOException {
    Run run = setup.run();
    Map<String, String> variables = new HashMap<>(run.settings());
    variables.put("QUARKUS_HTTP_HOST", Http.LOOPBACK);
    variables.put("QUARKUS_HTTP_PORT", String.valueOf(port()));
    variables.put("QUARKUS_MANAGEMENT_HOST", Http.LOOPBACK);
    variables.put("QUARKUS_MANAGEMENT_PORT", String.valueOf(managementPort()));
    // The gateway serves cached pages by itself. Any other service works beside it, and more busy
    // threads than cores only hand work to each other.
    int cores = Runtime.getRuntime().availableProcessors();
    variables.put(
        "QUARKUS_VERTX_EVENT_LOOPS_POOL_SIZE",
        String.valueOf(service.has(Service.Trait.PUBLIC) ? cores : Math.max(1, cores / 2)));
    if (setup.replicas() > 1) {
      variables.put("QUARKUS_SHUTDOWN_DELAY", DRAIN);
    }
    if (service.has(Service.Trait.INTERNAL)) {
      variables.put("INLAY_SERVICE_SECRET", setup.secrets().key("services"));
    }
    if (service.has(Service.Trait.INTERNAL) || service.has(Service.Trait.KAFKA)) {
      variables.put("KAFKA_BOOTSTRAP_SERVERS", Http.LOOPBACK + ":" + run.port(Kafka.NAME));
    }
    if (service.has(Service.Trait.FOLDER)) {
      String owner = service.has(Service.Trait.INTERNAL) ? name() : service.name();
      variables.put("INLAY_DATA_FOLDER", setup.data().folder("files/" + owner).toString());
    }
    if (service.has(Service.Trait.ADDON)) {
      variables.put("INLAY_URL", run.url(Service.GATEWAY));
      variables.put("INLAY_JWKS_URL", run.url(Service.GATEWAY) + Internal.JWKS);
    }
    if (service.has(Service.Trait.DATABASE)) {
      Database database = Database.of(service.name(), setup);
      variables.put("QUARKUS_DATASOURCE_USERNAME", database.name());
      variables.put("QUARKUS_DATASOURCE_PASSWORD", database.password());
      variables.put("QUARKUS_DATASOURCE_REACTIVE_URL", database.url());
      variables.put("QUARKUS_DATASOURCE_JDBC_URL", database.jdbcUrl());
    }
    if (service.has(Service.Trait.REDIS)) {
      variables.put("QUARKUS_REDIS_HOSTS", "redis://" + Http.LOOPBACK + ":" + run.port(Redis.NAME));
      variables.put("QUARKUS_REDIS_PASSWORD", setup.secrets().key(Redis.NAME));
    }
    if (service.has(Service.Trait.PUBLIC)) {
      variables.put("INLAY_SIGN_IN_CLIENT_SECRET", setup.secrets().key(SignInClient.ID));
      variables.putIfAbsent("INLAY_GATEWAY_RATE_EXEMPT", "127.0.0.0/8,::1");
    }
    variables.putAll(service.wiring().apply(run));
    return variables;
  }

  /** Takes the latest build. While there is none, as during a rebuild, the last copy serves. */
  private Path refreshCopy(Path copy) throws IOException {
    Path built = setup.installation().application(service);
    if (Files.exists(built.resolve(JAR))) {
      Path draft = copy.resolveSibling("app.draft");
      Trees.delete(draft);
      Trees.copy(built, draft);
      Trees.delete(copy);
      Files.move(draft, copy);
    } else if (!Files.exists(copy.resolve(JAR))) {
      throw Installation.notBuilt(name(), built.resolve(JAR));
    }
    return copy;
  }
}
