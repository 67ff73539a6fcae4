package dev.inlay.launcher.balancer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.launcher.support.Deadline;
import dev.inlay.launcher.support.Http;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BalancerTest {
  private final Vertx vertx = Vertx.vertx();
  private final Map<String, String> health =
      new ConcurrentHashMap<>(Map.of("a", "ready", "b", "ready"));
  private final Map<String, NetServer> servers = new HashMap<>();
  private int port;
  private int statusPort;

  @BeforeEach
  void start() throws Exception {
    List<Route.Target> targets = List.of(replica("a"), replica("b"));
    try (ServerSocket one = loopback();
        ServerSocket two = loopback()) {
      port = one.getLocalPort();
      statusPort = two.getLocalPort();
    }
    join(
        vertx.deployVerticle(
            new Balancer(
                new Balancer.Plan(statusPort, List.of(new Route(port, targets))),
                new Balancer.Pace(Duration.ofMillis(10), Duration.ofMillis(400)))));
    awaitUse("a", true);
    awaitUse("b", true);
  }

  @AfterEach
  void stop() {
    join(vertx.close());
  }

  @Test
  void connections_goToEachReplicaInTurn_andPassOverOneThatHasJustDied() throws Exception {
    assertThat(List.of(ask(), ask(), ask(), ask())).containsExactlyInAnyOrder("a", "a", "b", "b");
    join(servers.get("a").close());
    assertThat(List.of(ask(), ask())).containsOnly("b");
  }

  @Test
  void anUnreadyReplica_getsNoNewConnections_andKeepsThoseItHas() throws Exception {
    try (Socket open = connect()) {
      String name = exchange(open);
      health.put(name, "draining");
      awaitUse(name, false);
      assertThat(List.of(ask(), ask())).doesNotContain(name);
      assertThat(exchange(open)).isEqualTo(name);
    }
  }

  @Test
  void aSilentReplica_losesItsConnections_andIsUsedAgainWhenItAnswers() throws Exception {
    try (Socket open = connect()) {
      String name = exchange(open);
      health.put(name, "frozen");
      assertThat(open.getInputStream().read()).isEqualTo(-1);
      health.put(name, "ready");
      awaitUse(name, true);
      assertThat(List.of(ask(), ask())).contains(name);
    }
  }

  private Route.Target replica(String name) {
    NetServer server =
        join(
            vertx
                .createNetServer()
                .connectHandler(socket -> socket.handler(bytes -> socket.write(name)))
                .listen(0, Http.LOOPBACK));
    servers.put(name, server);
    var management =
        vertx
            .createHttpServer()
            .requestHandler(
                probe -> {
                  if (!health.get(name).equals("frozen")) {
                    probe
                        .response()
                        .setStatusCode(health.get(name).equals("ready") ? 200 : 503)
                        .end();
                  }
                })
            .listen(0, Http.LOOPBACK);
    return new Route.Target(name, server.actualPort(), join(management).actualPort());
  }

  private void awaitUse(String name, boolean used) throws InterruptedException {
    Deadline deadline = Deadline.after(Duration.ofSeconds(20));
    while (Http.answersOk(Http.url(statusPort) + "/" + name) != used) {
      assertThat(deadline.pause()).as("time is left").isTrue();
    }
  }

  private String ask() throws IOException {
    try (Socket socket = connect()) {
      return exchange(socket);
    }
  }

  private Socket connect() throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(20_000);
    return socket;
  }

  private static String exchange(Socket socket) throws IOException {
    socket.getOutputStream().write('?');
    return new String(socket.getInputStream().readNBytes(1), UTF_8);
  }

  private static ServerSocket loopback() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  private static <T> T join(Future<T> future) {
    return future.toCompletionStage().toCompletableFuture().orTimeout(30, TimeUnit.SECONDS).join();
  }
}
