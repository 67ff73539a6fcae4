package dev.inlay.launcher.balancer;

import dev.inlay.launcher.support.Http;
import io.vertx.core.Future;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;

/** What the balancer knows of one replica. It is used on one event loop. */
final class Backend {
  private final Route.Target target;
  private final Set<NetSocket> sockets = new HashSet<>();
  private boolean ready;
  private int silences;

  Backend(Route.Target target) {
    this.target = target;
  }

  Route.Target target() {
    return target;
  }

  boolean isReady() {
    return ready;
  }

  /** How many probes in a row have run out of time. A refused connection is an answer. */
  int silences() {
    return silences;
  }

  /** Asks it once. The result never fails. */
  Future<Void> probe(HttpClient http, Duration limit) {
    RequestOptions request =
        new RequestOptions()
            .setHost(Http.LOOPBACK)
            .setPort(target.managementPort())
            .setURI("/q/health/ready")
            .setTimeout(limit.toMillis());
    return Future.succeededFuture()
        .compose(begun -> http.request(request))
        .compose(Backend::status)
        .onComplete(
            result -> {
              boolean was = ready;
              ready = result.succeeded() && result.result() == 200;
              silences = result.cause() instanceof TimeoutException ? silences + 1 : 0;
              if (ready != was) {
                System.out.println(
                    Instant.now() + " " + target.name() + (ready ? " is in" : " is out"));
              }
            })
        .<Void>mapEmpty()
        .otherwiseEmpty();
  }

  private static Future<Integer> status(HttpClientRequest call) {
    return call.exceptionHandler(seenInTheResult -> {})
        .send()
        .compose(answer -> answer.body().map(answer.statusCode()));
  }

  /** Copies both ways until either side closes. */
  void join(NetSocket near, NetSocket far) {
    sockets.add(near);
    sockets.add(far);
    for (NetSocket from : List.of(near, far)) {
      NetSocket to = from.equals(near) ? far : near;
      from.pipeTo(to)
          .onComplete(
              ended -> {
                sockets.remove(from);
                from.close();
              });
    }
  }

  void dropConnections() {
    List.copyOf(sockets).forEach(NetSocket::close);
  }
}
