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
  /** With more, the two services take turns where they could work side by side. */
  private static final int ENOUGH_BLOCKS = 32;

  private final Vertx vertx;
  private final Service pages;
  private final Directory directory;

  @SuppressWarnings("ThreadLocalUsage") // There is one instance, for good.
  private final ThreadLocal<Waiting> gathered = ThreadLocal.withInitial(Waiting::new);

  private static final class Waiting {
    final List<Filling> pages = new ArrayList<>();
    int blocks;
  }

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
    Waiting waiting = gathered.get();
    waiting.pages.add(page);
    waiting.blocks += page.liveBlocks();
    if (waiting.blocks >= ENOUGH_BLOCKS) {
      sendAll(waiting);
    } else if (waiting.pages.size() == 1) {
      vertx.runOnContext(later -> sendAll(waiting));
    }
  }

  private void sendAll(Waiting waiting) {
    if (!waiting.pages.isEmpty()) {
      List<Filling> batch = List.copyOf(waiting.pages);
      waiting.pages.clear();
      waiting.blocks = 0;
      send(batch);
    }
  }

  private void send(List<Filling> batch) {
    MultiMap headers = HttpHeaders.headers();
    directory.demandRevisions(headers);
    new Batch(vertx, pages, headers, batch).send();
  }
}
