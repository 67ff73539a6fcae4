package dev.inlay.launcher.balancer;

import dev.inlay.launcher.support.Http;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetSocket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/** One service's address. It is used on one event loop. */
final class Front {
  private static final int SILENCES_UNTIL_DROPPED = 3;

  private final List<Backend> backends;
  private final NetClient client;
  private int turn;

  Front(Route route, NetClient client) {
    this.backends = route.targets().stream().map(Backend::new).toList();
    this.client = client;
  }

  List<Backend> backends() {
    return backends;
  }

  /** Probes one replica for as long as the balancer runs. */
  void watch(Backend backend, Vertx vertx, HttpClient http, Balancer.Pace pace) {
    backend
        .probe(http, pace.limit())
        .onComplete(
            probed -> {
              if (backend.silences() >= SILENCES_UNTIL_DROPPED
                  && backends.stream().anyMatch(Backend::isReady)) {
                backend.dropConnections();
              }
              vertx.setTimer(pace.every().toMillis(), timer -> watch(backend, vertx, http, pace));
            });
  }

  /** Tries the ready replicas in turn, and then the others: a probe may be out of date. */
  void accept(NetSocket near) {
    List<Backend> order = new ArrayList<>(backends);
    turn = (turn + 1) % order.size();
    Collections.rotate(order, turn);
    order.sort(
        Comparator.comparing((Backend each) -> !each.isReady()).thenComparing(Backend::silences));
    connect(near.pause().exceptionHandler(endsInAClose -> {}), order.iterator());
  }

  private void connect(NetSocket near, Iterator<Backend> candidates) {
    if (!candidates.hasNext()) {
      near.close();
      return;
    }
    Backend backend = candidates.next();
    client
        .connect(backend.target().port(), Http.LOOPBACK)
        .onSuccess(far -> backend.join(near, far))
        .onFailure(refused -> connect(near, candidates));
  }
}
