package dev.inlay.launcher.server;

import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.balancer.Balancer;
import dev.inlay.launcher.balancer.Route;
import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.process.Shutdown;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.PrivateFiles;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Stands at every service's address in a stack that has replicas. */
record BalancerServer(Setup setup) implements Server {
  static final String NAME = "balancer";
  private static final Jvm JVM = Jvm.fast(96);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int port() {
    return setup.run().port(Service.GATEWAY);
  }

  @Override
  public Program prepare(Consumer<String> progress) throws IOException {
    Path folder = setup.data().folder("services/" + NAME);
    Path app = folder.resolve("app");
    Path built = setup.installation().launcher();
    Trees.delete(app);
    Trees.copy(built.resolveSibling("lib"), app.resolve("lib"));
    Path jar = Files.copy(built, app.resolve(built.getFileName()));
    List<Route> routes = Service.ALL.stream().map(this::route).toList();
    Path plan =
        PrivateFiles.write(
            folder.resolve("plan.json"),
            Json.write(new Balancer.Plan(setup.run().port(NAME), routes)));
    return new Program(
        JVM.command("-cp", jar.toString(), Balancer.class.getName(), plan.toString()),
        folder,
        Map.of());
  }

  private Route route(Service service) {
    return new Route(
        setup.run().port(service.name()),
        setup.replicasOf(service).stream()
            .map(
                replica ->
                    new Route.Target(replica.name(), replica.port(), replica.managementPort()))
            .toList());
  }

  @Override
  public boolean isReady() throws InterruptedException {
    return Http.answersOk(setup.run().url(NAME) + "/");
  }

  /** Whether it has seen that a replica is ready. */
  boolean uses(Server replica) throws InterruptedException {
    return Http.answersOk(setup.run().url(NAME) + "/" + replica.name());
  }

  @Override
  public Shutdown shutdown() {
    return Shutdown.LAST;
  }
}
