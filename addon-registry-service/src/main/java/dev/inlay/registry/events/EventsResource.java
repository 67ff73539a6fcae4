package dev.inlay.registry.events;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenToAddons;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Takes events from publishers that have no Kafka client, and shows how subscribers keep up. */
@Path("/api/v1/events")
@Produces(MediaType.APPLICATION_JSON)
public final class EventsResource {
  /** A subscription and its queue's counts. */
  record Standing(
      String addon,
      String subscription,
      List<String> types,
      URI url,
      int waiting,
      int dead,
      long dropped) {}

  private final Outbox outbox;
  private final Subscribers subscribers;
  private final Queues queues;

  EventsResource(Outbox outbox, Subscribers subscribers, Queues queues) {
    this.outbox = outbox;
    this.subscribers = subscribers;
    this.queues = queues;
  }

  @POST
  @OpenToAddons
  @ResponseStatus(202)
  @Blocking
  public Uni<String> publish(HttpServerRequest request, byte @Nullable [] body) {
    List<Envelope> events =
        new Submission(
                request.getHeader(Internal.ADDON),
                request.getHeader(InlayHeaders.TRACEPARENT),
                Instant.now())
            .read(requireNonNullElse(body, new byte[0]));
    return outbox
        .add(events)
        .replaceWith(Json.write(Map.of("ids", events.stream().map(Envelope::id).toList())));
  }

  @GET
  @Path("subscriptions")
  @OpenToAddons
  public Uni<String> subscriptions(HttpServerRequest request) {
    Selection which = DeadLettersResource.many(request);
    return Sql.bounded(queues.all())
        .chain(
            backlogs ->
                subscribers
                    .current()
                    .map(
                        all ->
                            all.stream()
                                .filter(which::includes)
                                .map(subscriber -> standing(subscriber, backlogs))
                                .toList()))
        .map(items -> Json.write(new Listing<>(items, null)));
  }

  private static Standing standing(Subscriber subscriber, List<Backlog> backlogs) {
    Backlog queue =
        backlogs.stream()
            .filter(subscriber::owns)
            .findFirst()
            .orElseGet(() -> new Backlog(0, subscriber.addon(), subscriber.name(), 0, 0, 0, false));
    return new Standing(
        subscriber.addon(),
        subscriber.name(),
        subscriber.declared().types(),
        subscriber.url(),
        queue.waiting(),
        queue.dead(),
        queue.dropped());
  }
}
