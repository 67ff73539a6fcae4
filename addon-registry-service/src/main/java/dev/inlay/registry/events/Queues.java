package dev.inlay.registry.events;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;

/** The events that wait for each subscription. */
@Singleton
final class Queues {
  private static final String ALL =
      """
      select *, exists (select from event_delivery where queue = q.id and due_at <= now()) as due
      from event_queue q""";
  private static final String CLAIM =
      """
      update event_delivery set claim = claim + 1, due_at = now() + $3::bigint * interval '1 millisecond'
      where id = any(array(
        select id from event_delivery where queue = $1 and due_at <= now()
        order by due_at limit $2 for update skip locked))
      returning id, claim, failures, event""";
  private static final String POSTPONE =
      """
      update event_delivery set failures = $3, due_at = now() + $4::bigint * interval '1 millisecond'
      where id = $1 and claim = $2""";

  private final Pool database;
  private final EventSettings settings;

  Queues(Pool database, EventSettings settings) {
    this.database = database;
    this.settings = settings;
  }

  Uni<List<Backlog>> all() {
    return Sql.list(database, ALL, Tuple.tuple(), Backlog::of);
  }

  /** Queues the events that a subscriber takes, in the caller's transaction. */
  Uni<?> offer(SqlConnection sql, Subscriber subscriber, List<Envelope> events) {
    List<Envelope> wanted =
        events.stream().filter(event -> subscriber.declared().takes(event.type())).toList();
    if (wanted.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    return LockedQueue.of(sql, subscriber)
        .call(
            queue -> {
              int fit = Math.min(queue.room(settings), wanted.size());
              String full =
                  settings.backlog() + " events were waiting already (inlay.events.backlog)";
              return queue
                  .append(wanted.subList(0, fit))
                  .call(() -> queue.bury(wanted.subList(fit, wanted.size()), 0, full, settings));
            });
  }

  /**
   * Up to {@code count} due events, each of another subject. Nobody else gets them during the
   * lease.
   */
  Uni<List<Delivery>> claim(long queue, int count, Duration lease) {
    return Sql.list(
        database,
        CLAIM,
        Tuple.of(queue, (long) count, lease.toMillis()),
        row ->
            new Delivery(
                row.getLong("id"),
                queue,
                row.getInteger("claim"),
                row.getInteger("failures"),
                Envelope.parse(row.getString("event"))));
  }

  Uni<?> delivered(Delivery delivery) {
    return locked(delivery.queue(), queue -> queue.remove(delivery));
  }

  /** Counts a failed attempt. The last makes a dead letter, and lets its subject go on. */
  Uni<?> failed(Delivery delivery, int allowed, String failure) {
    int failures = delivery.failures() + 1;
    if (failures < allowed) {
      return postpone(delivery, failures, delivery.pause(ThreadLocalRandom.current().nextDouble()));
    }
    return locked(
        delivery.queue(),
        queue ->
            queue
                .remove(delivery)
                .call(
                    held ->
                        queue.bury(
                            held ? List.of(delivery.event()) : List.of(),
                            failures,
                            failure,
                            settings)));
  }

  Uni<?> postpone(Delivery delivery, int failures, Duration pause) {
    return Sql.run(
        database, POSTPONE, Tuple.of(delivery.id(), delivery.claim(), failures, pause.toMillis()));
  }

  /** Deletes a queue with its events and its dead letters. */
  Uni<?> delete(long queue) {
    return Sql.run(database, "delete from event_queue where id = $1", Tuple.of(queue));
  }

  /** Works on a queue in a transaction. The item is null if the queue has gone. */
  <T> Uni<T> locked(long id, Function<LockedQueue, Uni<T>> work) {
    return database.withTransaction(
        sql -> LockedQueue.of(sql, id).onItem().ifNotNull().transformToUni(work::apply));
  }
}
