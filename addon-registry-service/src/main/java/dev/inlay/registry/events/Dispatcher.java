package dev.inlay.registry.events;

import dev.inlay.kit.events.Worker;
import dev.inlay.kit.service.QuietLog;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Claims the events that are due, and starts their calls. It never waits for a subscriber. */
@Singleton
final class Dispatcher {
  private static final QuietLog LOG = new QuietLog(Dispatcher.class);
  private static final Duration BUSY_SWEEP = Duration.ofMillis(250);
  private static final Duration IDLE_SWEEP = Duration.ofSeconds(2);
  private static final Duration TO_SETTLE = Duration.ofSeconds(3);
  private static final Duration AFTER_OUR_OWN_FAULT = Duration.ofSeconds(2);

  private final Queues queues;
  private final Subscribers subscribers;
  private final Webhooks webhooks;
  private final EventSettings settings;
  private final Map<Long, Pace> paces = new HashMap<>();
  private final Alarm alarm = new Alarm();
  private final Worker worker = new Worker("event-dispatcher", this::dispatch);

  Dispatcher(Queues queues, Subscribers subscribers, Webhooks webhooks, EventSettings settings) {
    this.queues = queues;
    this.subscribers = subscribers;
    this.webhooks = webhooks;
    this.settings = settings;
  }

  void start(@Observes StartupEvent event) {
    worker.start();
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  /** Says that an event may be due, sooner than the next sweep would find it. */
  void wake() {
    alarm.ring();
  }

  private void dispatch() throws InterruptedException {
    while (!Thread.currentThread().isInterrupted()) {
      // Queues are read first, so that a new one is never taken for a removed subscription's.
      List<Backlog> backlogs = Sql.await(queues.all());
      List<Subscriber> all = backlogs.isEmpty() ? List.of() : Sql.await(subscribers.current());
      paces.keySet().retainAll(backlogs.stream().map(Backlog::id).collect(Collectors.toSet()));
      for (Backlog backlog : backlogs) {
        Optional<Subscriber> owner =
            all.stream().filter(subscriber -> subscriber.owns(backlog)).findFirst();
        if (owner.isEmpty()) {
          Sql.await(queues.delete(backlog.id()));
        } else if (backlog.due()) {
          serve(owner.get(), backlog.id());
        }
      }
      alarm.sleep(
          backlogs.stream().anyMatch(backlog -> backlog.waiting() > 0) ? BUSY_SWEEP : IDLE_SWEEP);
    }
  }

  private void serve(Subscriber subscriber, long queue) {
    Pace pace = paces.computeIfAbsent(queue, id -> new Pace(settings.concurrency()));
    int free = pace.free(System.nanoTime());
    if (free == 0) {
      return;
    }
    Duration lease =
        Webhooks.TOKEN_DEADLINE.plusMillis(subscriber.declared().timeoutMs()).plus(TO_SETTLE);
    for (Delivery delivery : Sql.await(queues.claim(queue, free, lease))) {
      pace.started(System.nanoTime());
      Uni.createFrom()
          .completionStage(() -> webhooks.send(subscriber, delivery.event()).toCompletionStage())
          .call(attempt -> Sql.bounded(settle(subscriber, delivery, attempt)))
          .subscribe()
          .with(
              attempt -> end(pace, attempt instanceof Attempt.Accepted),
              failure -> {
                LOG.warn(
                    "An event stays claimed until its lease ends: " + failure, subscriber.addon());
                end(pace, false);
              });
    }
  }

  private Uni<?> settle(Subscriber subscriber, Delivery delivery, Attempt attempt) {
    if (attempt instanceof Attempt.Failed failed) {
      LOG.warn(
          "The webhook "
              + subscriber.addon()
              + "."
              + subscriber.name()
              + " failed: "
              + failed.reason(),
          delivery.event().id());
      return queues.failed(delivery, subscriber.declared().attempts(), failed.reason());
    }
    return attempt instanceof Attempt.Accepted
        ? queues.delivered(delivery)
        : queues.postpone(delivery, delivery.failures(), AFTER_OUR_OWN_FAULT);
  }

  private void end(Pace pace, boolean delivered) {
    pace.ended(delivered);
    alarm.ring();
  }
}
