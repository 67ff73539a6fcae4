package dev.inlay.kit.store;

import dev.inlay.contracts.event.Change;
import dev.inlay.kit.events.KafkaClients;
import dev.inlay.kit.events.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RecordMetadata;

/**
 * Moves events from the outbox to Kafka. A row goes only once the broker has its event, so a crash
 * or a second replica can repeat an event but never lose one.
 */
@Singleton
final class OutboxRelay {
  private static final int BATCH = 200;
  private static final long SWEEP_SECONDS = 5;

  private final Pool database;
  private final KafkaClients kafka;
  private final Semaphore wakeUps = new Semaphore(0);
  private final Worker worker = new Worker("outbox-relay", this::relay);

  OutboxRelay(Pool database, KafkaClients kafka) {
    this.database = database;
    this.kafka = kafka;
  }

  void start(@Observes StartupEvent event) {
    worker.start();
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  /** Says that there may be something to send, sooner than the next sweep would find it. */
  void wake() {
    if (wakeUps.availablePermits() == 0) {
      wakeUps.release();
    }
  }

  private void relay() throws Exception {
    kafka.ensureTopic(Change.TOPIC);
    try (KafkaProducer<String, String> producer = kafka.producer()) {
      while (!Thread.currentThread().isInterrupted()) {
        if (sendBatch(producer) < BATCH) {
          wakeUps.tryAcquire(SWEEP_SECONDS, TimeUnit.SECONDS);
        }
      }
    }
  }

  private int sendBatch(KafkaProducer<String, String> producer) throws Exception {
    List<Long> ids = new ArrayList<>();
    List<java.util.concurrent.Future<RecordMetadata>> sent = new ArrayList<>();
    String oldest = "select id, subject, event from outbox order by id limit " + BATCH;
    for (Row row : database.query(oldest).execute().await().atMost(KafkaClients.DEADLINE)) {
      var event =
          KafkaClients.record(Change.TOPIC, row.getString("subject"), row.getString("event"));
      ids.add(row.getLong("id"));
      sent.add(producer.send(event));
    }
    for (var acknowledgement : sent) {
      acknowledgement.get(KafkaClients.DEADLINE.toSeconds(), TimeUnit.SECONDS);
    }
    if (!ids.isEmpty()) {
      database
          .preparedQuery("delete from outbox where id = any($1)")
          .execute(Tuple.tuple().addArrayOfLong(ids.toArray(Long[]::new)))
          .await()
          .atMost(KafkaClients.DEADLINE);
    }
    return ids.size();
  }
}
