package dev.inlay.search.kafka;

import dev.inlay.contracts.json.Json;
import dev.inlay.kit.events.KafkaClients;
import dev.inlay.search.document.Document;
import dev.inlay.search.log.Log;
import dev.inlay.search.log.Refusal;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** The log, as the first partition of a compacted topic. */
@Singleton
public final class KafkaLog implements Log {
  private static final TopicPartition PARTITION = new TopicPartition("inlay.search.log", 0);
  private static final String BUILD = "build";
  private static final Map<String, String> CONFIGS =
      Map.of(
          "cleanup.policy", "compact",
          "max.message.bytes", String.valueOf(Broker.MAX_RECORD),
          // Only a closed segment is compacted, and the default is a gigabyte.
          "segment.bytes", String.valueOf(64 << 20));

  private final Broker broker;
  private final Refusals refusals;
  private volatile String configured = "";

  KafkaLog(Broker broker, Refusals refusals) {
    this.broker = broker;
    this.refusals = refusals;
  }

  @Override
  public String open() {
    String identity = broker.ensure(PARTITION.topic(), CONFIGS);
    if (!identity.equals(configured)) {
      broker.configure(PARTITION.topic(), CONFIGS);
      configured = identity;
    }
    return identity;
  }

  @Override
  public long end() {
    return broker.offset(PARTITION, OffsetSpec.latest());
  }

  @Override
  public void append(List<Document> documents) {
    if (configured.isEmpty()) {
      open();
    }
    List<java.util.concurrent.Future<?>> sent = new ArrayList<>();
    for (Document document : documents) {
      var acknowledgement =
          broker.send(record(keyOf(document.key(), document.rank()), Json.write(document)));
      // With the broker down each send waits before it fails, so the first failure must end it.
      if (acknowledgement.isDone()) {
        Broker.join(acknowledgement);
      }
      sent.add(acknowledgement);
    }
    sent.forEach(Broker::join);
  }

  @Override
  public long askForBuild() {
    open();
    return Broker.join(broker.send(record(BUILD, Instant.now().toString()))).offset() + 1;
  }

  /** If this is lost, the next build sees the same loser and says so again. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public void forget(String key, long rank) {
    broker.send(record(keyOf(key, rank), null));
  }

  private static String keyOf(String document, long rank) {
    return document + " " + rank;
  }

  private static ProducerRecord<String, String> record(String key, @Nullable String value) {
    return new ProducerRecord<>(PARTITION.topic(), PARTITION.partition(), key, value);
  }

  @Override
  public Log.Reader read(long offset) {
    long start = Math.max(offset, broker.offset(PARTITION, OffsetSpec.earliest()));
    KafkaConsumer<String, String> consumer = broker.reader(PARTITION, start);
    return new Log.Reader() {
      @Override
      public Log.Batch next(Duration wait) {
        return poll(consumer, wait);
      }

      @Override
      public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
      }
    };
  }

  private Log.Batch poll(KafkaConsumer<String, String> consumer, Duration wait) {
    List<Document> documents = new ArrayList<>();
    long asked = 0;
    for (ConsumerRecord<String, String> record : consumer.poll(wait)) {
      if (BUILD.equals(record.key())) {
        asked = record.offset() + 1;
      } else if (record.value() != null) {
        try {
          documents.add(Json.read(record.value(), Document.class));
        } catch (UncheckedIOException unreadable) {
          refusals.add(
              Refusal.now(
                  PARTITION.topic(),
                  String.valueOf(record.key()),
                  "The record at offset " + record.offset() + " is not a document"));
        }
      }
    }
    return new Log.Batch(
        documents,
        asked,
        consumer.position(PARTITION, KafkaClients.DEADLINE),
        consumer.currentLag(PARTITION).orElse(0));
  }
}
