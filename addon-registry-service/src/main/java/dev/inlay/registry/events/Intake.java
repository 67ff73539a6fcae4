package dev.inlay.registry.events;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.event.CloudEvent;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.events.KafkaClients;
import dev.inlay.kit.events.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Copies events from Kafka into the subscriptions' queues. The replicas share the work as a group.
 */
@Singleton
final class Intake {
  private static final Logger LOG = Logger.getLogger(Intake.class);
  private static final List<String> TOPICS = List.of(Change.TOPIC, CloudEvent.TOPIC);
  private static final String POSITION =
      """
      insert into event_position (partition) values ($1)
      on conflict (partition) do update set partition = excluded.partition
      returning last_offset, last_time""";
  private static final String ADVANCE =
      "update event_position set last_offset = $2, last_time = $3 where partition = $1";

  /** How far a partition has been queued. */
  record Position(long offset, long time) {
    /** An offset alone would not do: those of a log that was lost start again at zero. */
    boolean isBefore(ConsumerRecord<?, ?> record) {
      return record.offset() > offset || record.timestamp() > time;
    }
  }

  private final Pool database;
  private final KafkaClients kafka;
  private final Subscribers subscribers;
  private final Queues queues;
  private final Dispatcher dispatcher;
  private final Worker worker = new Worker("event-intake", this::consume);

  Intake(
      Pool database,
      KafkaClients kafka,
      Subscribers subscribers,
      Queues queues,
      Dispatcher dispatcher) {
    this.database = database;
    this.kafka = kafka;
    this.subscribers = subscribers;
    this.queues = queues;
    this.dispatcher = dispatcher;
  }

  void start(@Observes StartupEvent event) {
    worker.start();
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  private void consume() throws Exception {
    for (String topic : TOPICS) {
      kafka.ensureTopic(topic);
    }
    try (KafkaConsumer<String, String> consumer = kafka.consumer("inlay-webhooks")) {
      consumer.subscribe(TOPICS);
      while (!Thread.currentThread().isInterrupted()) {
        ConsumerRecords<String, String> records = consumer.poll(KafkaClients.DEADLINE);
        if (!records.isEmpty()) {
          take(records);
          consumer.commitSync(KafkaClients.DEADLINE);
        }
      }
    }
  }

  private void take(ConsumerRecords<String, String> records) {
    List<Subscriber> all = Sql.await(subscribers.current());
    for (TopicPartition partition : records.partitions()) {
      List<ConsumerRecord<String, String>> batch = records.records(partition);
      Map<Long, Envelope> events = new HashMap<>();
      batch.forEach(record -> read(record).ifPresent(event -> events.put(record.offset(), event)));
      Sql.await(
          Sql.bounded(
              database.withTransaction(
                  sql -> queue(sql, partition.toString(), batch, events, all))));
    }
    dispatcher.wake();
  }

  /**
   * The position commits with the events. So a batch that Kafka hands out again, after a crash or
   * to another replica, can't put an old event behind a newer one.
   */
  private Uni<Void> queue(
      SqlConnection sql,
      String partition,
      List<ConsumerRecord<String, String>> batch,
      Map<Long, Envelope> events,
      List<Subscriber> all) {
    return Sql.list(
            sql, POSITION, Tuple.of(partition), row -> new Position(row.getLong(0), row.getLong(1)))
        .chain(
            positions -> {
              Position position = positions.get(0);
              List<ConsumerRecord<String, String>> fresh =
                  batch.stream().dropWhile(record -> !position.isBefore(record)).toList();
              if (fresh.isEmpty()) {
                return Uni.createFrom().voidItem();
              }
              long time =
                  fresh.stream()
                      .mapToLong(ConsumerRecord::timestamp)
                      .reduce(position.time(), Math::max);
              List<Envelope> readable =
                  fresh.stream()
                      .map(record -> events.get(record.offset()))
                      .filter(Objects::nonNull)
                      .toList();
              return Sql.each(all, subscriber -> queues.offer(sql, subscriber, readable))
                  .call(
                      () ->
                          Sql.run(
                              sql,
                              ADVANCE,
                              Tuple.of(partition, fresh.get(fresh.size() - 1).offset(), time)));
            });
  }

  private static Optional<Envelope> read(ConsumerRecord<String, String> record) {
    try {
      return Optional.of(KafkaEvents.read(record.headers(), record.value()));
    } catch (ProblemException unreadable) {
      LOG.warnf(
          "No webhook gets the record at offset %d of %s-%d, which is not a CloudEvent: %s",
          record.offset(),
          record.topic(),
          record.partition(),
          unreadable.problem().detail().replaceAll("\\p{Cntrl}", " "));
      return Optional.empty();
    }
  }
}
