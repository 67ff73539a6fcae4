package dev.inlay.kit.events;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.kit.trace.Span;
import dev.inlay.kit.trace.Tracing;
import io.opentelemetry.api.trace.SpanKind;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Tells listeners of changes from now on. It connects when the first one asks. */
@Singleton
public final class ChangeFeed {
  private static final Logger LOG = Logger.getLogger(ChangeFeed.class);

  private record Listener(Consumer<Change> onChange, Runnable onGap) {}

  private final KafkaClients kafka;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Worker worker = new Worker("change-feed", this::consume);

  private final Tracing tracing;

  ChangeFeed(KafkaClients kafka, Tracing tracing) {
    this.tracing = tracing;
    this.kafka = kafka;
  }

  /**
   * Adds a listener, which is called on the feed's thread.
   *
   * @param onGap called when events may have been missed
   */
  public synchronized void listen(Consumer<Change> onChange, Runnable onGap) {
    listeners.add(new Listener(onChange, onGap));
    if (listeners.size() == 1) {
      worker.start();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  private void consume() throws Exception {
    kafka.ensureTopic(Change.TOPIC);
    try (KafkaConsumer<String, String> consumer = kafka.consumer()) {
      List<TopicPartition> partitions =
          consumer.partitionsFor(Change.TOPIC, KafkaClients.DEADLINE).stream()
              .map(info -> new TopicPartition(info.topic(), info.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToEnd(partitions);
      partitions.forEach(partition -> consumer.position(partition, KafkaClients.DEADLINE));
      listeners.forEach(listener -> listener.onGap().run());
      while (!Thread.currentThread().isInterrupted()) {
        consumer.poll(KafkaClients.DEADLINE).forEach(this::deliver);
      }
    }
  }

  private void deliver(ConsumerRecord<String, String> event) {
    try {
      Change change = Json.read(event.value(), Change.class);
      Span span = tracing.within(change.traceparent(), SpanKind.CONSUMER, change.type());
      listeners.forEach(listener -> listener.onChange().accept(change));
      if (span != null) {
        span.with("messaging.destination.name", Change.TOPIC).end();
      }
    } catch (RuntimeException unreadable) {
      LOG.warnf("Skipped the event at offset %d: %s", event.offset(), unreadable);
      listeners.forEach(listener -> listener.onGap().run());
    }
  }
}
