package dev.inlay.gateway.page;

import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.gateway.upstream.Services;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers the pages that need holes filled in one turn of an event loop, and sends them at its end.
 */
@Singleton
final class Batches {
  /** A larger batch is no faster, and more pages would share its stream. */
  private static final int MAX_PAGES = 24;

  private final Vertx vertx;
  private final Service pages;
  private final Directory directory;

  @SuppressWarnings("ThreadLocalUsage") // There is one instance, for good.
  private final ThreadLocal<List<Filling>> gathered = ThreadLocal.withInitial(ArrayList::new);

  Batches(Vertx vertx, Services services, Directory directory) {
    this.vertx = vertx;
    this.pages = services.pages();
    this.directory = directory;
  }

  /** Call this on an event loop. */
  void add(Filling page) {
    if (page.travelsAlone()) {
      send(List.of(page));
      return;
    }
    List<Filling> waiting = gathered.get();
    waiting.add(page);
    if (waiting.size() == MAX_PAGES) {
      sendAll(waiting);
    } else if (waiting.size() == 1) {
      vertx.runOnContext(later -> sendAll(waiting));
    }
  }

  private void sendAll(List<Filling> waiting) {
    if (!waiting.isEmpty()) {
      List<Filling> batch = List.copyOf(waiting);
      waiting.clear();
      send(batch);
    }
  }

  private void send(List<Filling> batch) {
    MultiMap headers = HttpHeaders.headers();
    directory.demandRevisions(headers);
    new Batch(vertx, pages, headers, batch).send();
  }
}
