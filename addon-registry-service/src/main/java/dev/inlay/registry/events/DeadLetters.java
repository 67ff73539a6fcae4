package dev.inlay.registry.events;

import dev.inlay.contracts.problem.ProblemException;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Lists dead letters, sends them again, and discards them. */
@Singleton
final class DeadLetters {
  private static final int MOST_AT_ONCE = 1_000;
  private static final int CHUNK = 25;
  private static final String SELECTED =
      """
       from dead_letter d join event_queue q on q.id = d.queue
      where ($1::text is null or addon = $1) and ($2::text is null or subscription = $2) and ($3::bigint is null or d.id = $3)
      """;
  private static final String LIST =
      """
      select d.id, addon, subscription, type, source, subject, attempts, failure, time,
        case when $3::bigint is not null then event end as event"""
          + SELECTED
          + "and d.id < $4 order by d.id desc limit $5";
  private static final String TAKE =
      """
      with gone as (
        delete from dead_letter where id = any(array(
          select id from dead_letter where queue = $1 and ($2::bigint is null or id = $2) order by id limit $3))
        returning id, event),
      counted as (update event_queue set dead = dead - (select count(*) from gone) where id = $1)
      select event from gone order by id""";
  private static final String DISCARD =
      """
      with gone as (delete from dead_letter where queue = $1 and ($2::bigint is null or id = $2) returning id)
      update event_queue set dead = dead - (select count(*) from gone) where id = $1
      returning (select count(*) from gone)::integer""";

  private final Pool database;
  private final Queues queues;
  private final Dispatcher dispatcher;
  private final EventSettings settings;

  DeadLetters(Pool database, Queues queues, Dispatcher dispatcher, EventSettings settings) {
    this.database = database;
    this.queues = queues;
    this.dispatcher = dispatcher;
    this.settings = settings;
  }

  /** Newest first. */
  Uni<List<DeadLetter>> list(Selection which, long before, int count) {
    return Sql.bounded(
        Sql.list(
            database, LIST, values(which).addLong(before).addLong((long) count), DeadLetter::of));
  }

  /**
   * Puts them at the end of their lanes, oldest first and with all their attempts, and counts them.
   */
  Uni<Integer> retry(Selection which) {
    return inEachQueue(
            which,
            queue -> {
              if (queue.room(settings) == 0) {
                throw new ProblemException(
                    409,
                    settings.backlog() + " events are waiting already (inlay.events.backlog).");
              }
              return move(queue, which, Math.min(queue.room(settings), MOST_AT_ONCE));
            })
        .invoke(dispatcher::wake);
  }

  Uni<Integer> discard(Selection which) {
    return inEachQueue(
        which,
        queue ->
            Sql.list(
                    queue.sql(),
                    DISCARD,
                    Tuple.of(queue.id()).addLong(which.id()),
                    row -> row.getInteger(0))
                .map(counts -> counts.get(0)));
  }

  /** A few at a time, since each event passes through memory. */
  private static Uni<Integer> move(LockedQueue queue, Selection which, int most) {
    Tuple values = Tuple.of(queue.id()).addLong(which.id()).addLong((long) Math.min(most, CHUNK));
    return Sql.list(queue.sql(), TAKE, values, row -> Envelope.parse(row.getString(0)))
        .call(queue::append)
        .chain(
            moved ->
                moved.size() < CHUNK
                    ? Uni.createFrom().item(moved.size())
                    : move(queue, which, most - CHUNK).map(rest -> CHUNK + rest));
  }

  private Uni<Integer> inEachQueue(Selection which, Function<LockedQueue, Uni<Integer>> work) {
    AtomicInteger total = new AtomicInteger();
    return Sql.bounded(
        Sql.list(database, "select distinct queue" + SELECTED, values(which), row -> row.getLong(0))
            .call(
                ids ->
                    Sql.each(
                        ids,
                        id ->
                            queues.locked(id, work).replaceIfNullWith(0).invoke(total::addAndGet)))
            .map(done -> total.get()));
  }

  private static Tuple values(Selection which) {
    return Tuple.tuple()
        .addString(which.addon())
        .addString(which.subscription())
        .addLong(which.id());
  }
}
