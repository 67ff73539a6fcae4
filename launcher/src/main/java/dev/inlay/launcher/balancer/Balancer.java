package dev.inlay.launcher.balancer;

import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.support.Http;
import io.vertx.core.AbstractVerticle;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.NetServerOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The balancer's process. */
public final class Balancer extends AbstractVerticle {
  private static final Pace PACE = new Pace(Duration.ofMillis(500), Duration.ofMillis(1_500));
  private static final int CONNECT_MILLIS = 1_000;
  private static final int BACKLOG = 4_096;

  /**
   * What it is started with.
   *
   * @param statusPort answers 200 at {@code /}, and at {@code /NAME} while that replica is in use
   */
  public record Plan(int statusPort, List<Route> routes) {}

  /** The pause between two probes of a replica, and how long one may take. */
  record Pace(Duration every, Duration limit) {}

  private final Plan plan;
  private final Pace pace;
  private final Map<String, Backend> backends = new HashMap<>();

  Balancer(Plan plan, Pace pace) {
    this.plan = plan;
    this.pace = pace;
  }

  /** Takes the path of a {@link Plan} in JSON. */
  public static void main(String[] arguments) throws IOException {
    Plan plan = Json.read(Files.readString(Path.of(arguments[0])), Plan.class);
    Vertx.vertx(
            new VertxOptions()
                .setEventLoopPoolSize(1)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)))
        .deployVerticle(new Balancer(plan, PACE))
        .onFailure(
            failure -> {
              System.err.println("Can't listen: " + failure);
              System.exit(1);
            });
  }

  @Override
  public void start(Promise<Void> started) {
    NetClient client =
        vertx.createNetClient(new NetClientOptions().setConnectTimeout(CONNECT_MILLIS));
    HttpClient http =
        vertx
            .httpClientBuilder()
            .withConnectHandler(connection -> connection.exceptionHandler(seenByItsProbe -> {}))
            .build();
    Future.all(plan.routes().stream().map(route -> listen(route, client, http)).toList())
        .compose(
            listening ->
                vertx
                    .createHttpServer()
                    .requestHandler(this::report)
                    .listen(plan.statusPort(), Http.LOOPBACK))
        .<Void>mapEmpty()
        .onComplete(started);
  }

  private Future<?> listen(Route route, NetClient client, HttpClient http) {
    Front front = new Front(route, client);
    for (Backend backend : front.backends()) {
      backends.put("/" + backend.target().name(), backend);
      front.watch(backend, vertx, http, pace);
    }
    return vertx
        .createNetServer(new NetServerOptions().setAcceptBacklog(BACKLOG))
        .connectHandler(front::accept)
        .listen(route.port(), Http.LOOPBACK);
  }

  private void report(HttpServerRequest request) {
    Backend backend = backends.get(request.path());
    boolean good = backend == null ? request.path().equals("/") : backend.isReady();
    request.response().setStatusCode(good ? 200 : 503).end();
  }
}
