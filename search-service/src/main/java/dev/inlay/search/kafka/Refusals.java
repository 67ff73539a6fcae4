package dev.inlay.search.kafka;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.events.KafkaClients;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.search.log.Refusal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** What was set aside, in a topic of its own, so that every replica shows the same list. */
@Singleton
public final class Refusals {
  private static final QuietLog LOG = new QuietLog(Refusals.class);
  private static final TopicPartition PARTITION = new TopicPartition("inlay.search.refused", 0);
  private static final Map<String, String> CONFIGS =
      Map.of(
          "retention.ms", String.valueOf(Duration.ofDays(14).toMillis()),
          "retention.bytes", String.valueOf(32 << 20),
          "segment.bytes", String.valueOf(8 << 20));

  private final Broker broker;
  private final Counter count;

  Refusals(Broker broker, MeterRegistry metrics) {
    this.broker = broker;
    this.count = metrics.counter("inlay.search.refused");
  }

  public void add(Refusal refusal) {
    addAll(List.of(refusal));
  }

  /** Returns once they are durable. */
  public void addAll(List<Refusal> refusals) {
    if (refusals.isEmpty()) {
      return;
    }
    broker.ensure(PARTITION.topic(), CONFIGS);
    refusals.stream()
        .map(
            refusal ->
                broker.send(
                    new ProducerRecord<>(
                        PARTITION.topic(), PARTITION.partition(), null, Json.write(refusal))))
        .toList()
        .forEach(Broker::join);
    count.increment(refusals.size());
    LOG.warn(
        "Set aside a document from "
            + refusals.get(0).source()
            + ". ./inlay search status gives the reason",
        "none");
  }

  /** Up to {@code limit} of those before an offset, newest first. A cursor is an offset. */
  public Listing<Refusal> before(long offset, int limit) {
    broker.ensure(PARTITION.topic(), CONFIGS);
    long first = broker.offset(PARTITION, OffsetSpec.earliest());
    long end = Math.min(offset, broker.offset(PARTITION, OffsetSpec.latest()));
    long start = Math.max(first, end - limit);
    Deque<Refusal> found = new ArrayDeque<>();
    Instant deadline = Instant.now().plus(KafkaClients.DEADLINE);
    KafkaConsumer<String, String> reader = broker.reader(PARTITION, start);
    try {
      while (reader.position(PARTITION, KafkaClients.DEADLINE) < end) {
        if (Instant.now().isAfter(deadline)) {
          throw new org.apache.kafka.common.errors.TimeoutException("Kafka did not answer in time");
        }
        for (var record : reader.poll(Duration.ofMillis(200))) {
          if (record.offset() < end) {
            found.addFirst(Json.read(record.value(), Refusal.class));
          }
        }
      }
    } finally {
      reader.close(org.apache.kafka.clients.consumer.CloseOptions.timeout(Duration.ZERO));
    }
    return new Listing<>(List.copyOf(found), start > first ? String.valueOf(start) : null);
  }
}
