package dev.inlay.registry.events;

import dev.inlay.contracts.event.CloudEvent;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.events.KafkaClients;
import dev.inlay.kit.events.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RecordMetadata;

/** Holds accepted events until Kafka has them, so that a publisher needn't wait for the broker. */
@Singleton
final class Outbox {
  private static final int BATCH = 100;
  private static final long SWEEP_SECONDS = 3;
  private static final String ADD =
      """
      insert into event_outbox (key, event)
      select key, event from unnest($1::text[], $2::text[]) with ordinality as given (key, event, place)
      where (select coalesce(max(id) - min(id) + 1, 0) from event_outbox) + cardinality($1::text[]) <= $3
      order by place""";
  // A second replica waits for these locks, so it can't overtake the first.
  private static final String OLDEST =
      "select id, key, event from event_outbox order by id limit " + BATCH + " for update";

  private final Pool database;
  private final KafkaClients kafka;
  private final int limit;
  private final Alarm alarm = new Alarm();
  private final Worker worker = new Worker("event-outbox", this::relay);

  Outbox(Pool database, KafkaClients kafka, EventSettings settings) {
    this.database = database;
    this.kafka = kafka;
    this.limit = settings.outbox();
  }

  void start(@Observes StartupEvent event) {
    worker.start();
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  /** Keeps all of the events or, with a 503, none. */
  Uni<Void> add(List<Envelope> events) {
    Tuple values =
        Tuple.tuple()
            .addArrayOfString(events.stream().map(Envelope::key).toArray(String[]::new))
            .addArrayOfString(events.stream().map(Envelope::json).toArray(String[]::new))
            .addLong((long) limit);
    return Sql.bounded(Sql.run(database, ADD, values))
        .invoke(
            added -> {
              if (added.rowCount() < events.size()) {
                throw new ProblemException(
                    503,
                    limit
                        + " events are waiting for Kafka (inlay.events.outbox). Try again shortly.");
              }
              alarm.ring();
            })
        .replaceWithVoid();
  }

  private void relay() throws Exception {
    kafka.ensureTopic(CloudEvent.TOPIC);
    try (KafkaProducer<String, String> producer = kafka.producer()) {
      while (!Thread.currentThread().isInterrupted()) {
        if (sendBatch(producer) < BATCH) {
          alarm.sleep(Duration.ofSeconds(SWEEP_SECONDS));
        }
      }
    }
  }

  private int sendBatch(KafkaProducer<String, String> producer) throws Exception {
    // Fails here, with no rows locked, if the broker has never been reached.
    producer.partitionsFor(CloudEvent.TOPIC);
    SqlConnection connection = Sql.await(database.getConnection());
    try {
      var transaction = Sql.await(connection.begin());
      List<Long> ids = new ArrayList<>();
      List<Future<RecordMetadata>> sent = new ArrayList<>();
      for (Row row : Sql.await(Sql.run(connection, OLDEST, Tuple.tuple()))) {
        var event =
            KafkaClients.record(CloudEvent.TOPIC, row.getString("key"), row.getString("event"));
        ids.add(row.getLong("id"));
        sent.add(producer.send(event));
      }
      for (var acknowledgement : sent) {
        acknowledgement.get(KafkaClients.DEADLINE.toSeconds(), TimeUnit.SECONDS);
      }
      Sql.await(
          Sql.run(
              connection,
              "delete from event_outbox where id = any($1)",
              Tuple.tuple().addArrayOfLong(ids.toArray(Long[]::new))));
      Sql.await(transaction.commit());
      return ids.size();
    } finally {
      // This rolls back a transaction that is still open.
      connection.closeAndForget();
    }
  }
}
