package dev.inlay.registry.events;

import dev.inlay.kit.service.QuietLog;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The changes that a transaction may make to a queue once it holds that queue's row. */
record LockedQueue(SqlConnection sql, long id, int waiting) {
  private static final QuietLog LOG = new QuietLog(LockedQueue.class);
  private static final String OPEN =
      """
      insert into event_queue (addon, subscription) values ($1, $2)
      on conflict (addon, subscription) do update set waiting = event_queue.waiting
      returning id, waiting""";
  private static final String APPEND =
      """
      with counted as (update event_queue set waiting = waiting + cardinality($2::text[]) where id = $1)
      insert into event_delivery (queue, lane, event)
      select $1, lane, event from unnest($2::text[], $3::text[]) with ordinality as given (lane, event, place)
      order by place""";
  private static final String PROMOTE =
      """
      update event_delivery set due_at = now()
      where due_at is null and id = any(array(
        select (select min(id) from event_delivery where queue = $1 and lane = given)
        from unnest($2::text[]) as given))""";
  private static final String REMOVE =
      """
      with gone as (delete from event_delivery where id = $2 and claim = $3 returning id)
      update event_queue set waiting = waiting - 1 where id = $1 and exists (select from gone)""";
  private static final String BURY =
      """
      with counted as (update event_queue set dead = dead + cardinality($2::text[]) where id = $1)
      insert into dead_letter (queue, type, source, subject, event, attempts, failure)
      select $1, type, source, subject, event, $6, $7
      from unnest($2::text[], $3::text[], $4::text[], $5::text[]) with ordinality as given (type, source, subject, event, place)
      order by place""";
  private static final String TRIM =
      """
      with gone as (
        delete from dead_letter where id = any(array(
          select id from dead_letter where queue = $1 order by id
          limit (select greatest(dead - $2, 0) from event_queue where id = $1)))
        returning id)
      update event_queue set dead = dead - (select count(*) from gone), dropped = dropped + (select count(*) from gone)
      where id = $1 and exists (select from gone)
      returning addon || '.' || subscription""";

  /** Makes the queue if need be. */
  static Uni<LockedQueue> of(SqlConnection sql, Subscriber subscriber) {
    return Sql.list(sql, OPEN, Tuple.of(subscriber.addon(), subscriber.name()), row -> of(sql, row))
        .map(queues -> queues.get(0));
  }

  /** A null item if its subscription has gone. */
  static Uni<LockedQueue> of(SqlConnection sql, long id) {
    return Sql.list(
            sql,
            "select id, waiting from event_queue where id = $1 for update",
            Tuple.of(id),
            row -> of(sql, row))
        .map(queues -> queues.isEmpty() ? null : queues.get(0));
  }

  private static LockedQueue of(SqlConnection sql, Row row) {
    return new LockedQueue(sql, row.getLong("id"), row.getInteger("waiting"));
  }

  /** How many more could wait when it was locked. */
  int room(EventSettings settings) {
    return Math.max(0, settings.backlog() - waiting);
  }

  /** Puts each event at the end of its lane. */
  Uni<?> append(List<Envelope> events) {
    Tuple values =
        Tuple.of(id)
            .addArrayOfString(column(events, Envelope::lane))
            .addArrayOfString(column(events, Envelope::json));
    return Sql.run(sql, APPEND, values).call(() -> promote(events));
  }

  /** Takes a delivery out, and makes the next of its lane due. False if its claim has lapsed. */
  Uni<Boolean> remove(Delivery delivery) {
    return Sql.run(sql, REMOVE, Tuple.of(id, delivery.id(), delivery.claim()))
        .call(() -> promote(List.of(delivery.event())))
        .map(rows -> rows.rowCount() > 0);
  }

  /** Makes dead letters, and drops the oldest past the bound. */
  Uni<?> bury(List<Envelope> events, int attempts, String failure, EventSettings settings) {
    if (events.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    Tuple values =
        Tuple.of(id)
            .addArrayOfString(column(events, Envelope::type))
            .addArrayOfString(column(events, Envelope::source))
            .addArrayOfString(column(events, Envelope::subject))
            .addArrayOfString(column(events, Envelope::json))
            .addInteger(attempts)
            .addString(failure);
    return Sql.run(sql, BURY, values)
        .chain(
            () ->
                Sql.list(sql, TRIM, Tuple.of(id, settings.deadLetters()), row -> row.getString(0)))
        .invoke(
            full ->
                full.forEach(
                    name ->
                        LOG.warn(
                            name + " drops its oldest dead letters (inlay.events.dead-letters)",
                            "events")));
  }

  private Uni<?> promote(List<Envelope> events) {
    return Sql.run(sql, PROMOTE, Tuple.of(id).addArrayOfString(column(events, Envelope::lane)));
  }

  private static String[] column(
      List<Envelope> events, Function<Envelope, @Nullable String> attribute) {
    return events.stream().map(attribute).toArray(String[]::new);
  }
}
