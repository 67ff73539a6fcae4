package dev.inlay.pages.purging;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.events.KafkaClients;
import dev.inlay.kit.events.Worker;
import dev.inlay.kit.purge.Purges;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.jboss.logging.Logger;

/**
 * Purges what events on {@link Purge#TOPIC} ask for. An event is done only once its purge is
 * logged.
 */
@Singleton
final class PurgeEvents {
  private static final Logger LOG = Logger.getLogger(PurgeEvents.class);

  private final KafkaClients kafka;
  private final PurgeReader reader;
  private final Purges purges;
  private final Worker worker = new Worker("purge-events", this::consume);

  PurgeEvents(KafkaClients kafka, PurgeReader reader, Purges purges) {
    this.kafka = kafka;
    this.reader = reader;
    this.purges = purges;
  }

  void start(@Observes StartupEvent event) {
    worker.start();
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  private void consume() throws Exception {
    kafka.ensureTopic(Purge.TOPIC);
    try (KafkaConsumer<String, String> consumer = kafka.consumer("inlay-purges")) {
      consumer.subscribe(List.of(Purge.TOPIC));
      while (!Thread.currentThread().isInterrupted()) {
        var events = consumer.poll(KafkaClients.DEADLINE);
        for (ConsumerRecord<String, String> event : events) {
          apply(event);
        }
        if (!events.isEmpty()) {
          consumer.commitSync(KafkaClients.DEADLINE);
        }
      }
    }
  }

  private void apply(ConsumerRecord<String, String> event) throws Exception {
    Purge purge;
    try {
      Field document = Field.root(Documents.parseJson(requireNonNullElse(event.value(), "")));
      // In binary mode a CloudEvent's attributes are headers, and its value is the data alone.
      purge =
          reader.read(
              event.headers().lastHeader("ce_type") != null ? document : document.get("data"));
    } catch (ProblemException refused) {
      if (refused.problem().status() >= 500) {
        throw refused;
      }
      LOG.warnf("Skipped the purge at offset %d: %s", event.offset(), refused.getMessage());
      return;
    }
    purges
        .purge(purge)
        .toCompletionStage()
        .toCompletableFuture()
        .get(KafkaClients.DEADLINE.toSeconds(), TimeUnit.SECONDS);
  }
}
