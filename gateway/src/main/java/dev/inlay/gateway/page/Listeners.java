package dev.inlay.gateway.page;

import dev.inlay.contracts.manifest.Listener.Event;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.kit.service.ServiceClient;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.time.Duration;

/** The request events that only the gateway sees. The page service calls their listeners. */
@Singleton
public final class Listeners {
  private static final Duration DEADLINE = Duration.ofSeconds(12);

  private final Directory directory;
  private final ServiceClient pages;

  Listeners(Directory directory, Services services) {
    this.directory = directory;
    this.pages = services.pages().documents();
  }

  /** Whether an app has a listener that may decline its requests. */
  public boolean mayDecline(AppSnapshot.Place app) {
    return directory.addons().hears(Event.DETECT, app);
  }

  /** Whether the app takes a request. It does unless a listener says otherwise. */
  public Future<Boolean> detect(PageRequest request) {
    return send(request, Event.DETECT).map(response -> response.status() != 404).otherwise(true);
  }

  /** Says, beside the response, that a form came again. */
  public void replayed(PageRequest request) {
    if (directory.addons().hears(Event.REPLAY_DETECTED, request.match().place())) {
      send(request, Event.REPLAY_DETECTED);
    }
  }

  private Future<ServiceClient.Response> send(PageRequest request, Event event) {
    MultiMap headers =
        request
            .headers(directory)
            .add(Internal.EVENT, event.label())
            .add(Internal.REFUSED_METHOD, request.visitor().request().method().name());
    return pages.send(
        HttpMethod.GET, request.target(Internal.REQUEST_EVENTS), headers, null, DEADLINE);
  }
}
