package dev.inlay.sessions.store;

import dev.inlay.contracts.event.CloudEvent;
import dev.inlay.contracts.json.Json;
import dev.inlay.kit.events.KafkaClients;
import dev.inlay.kit.events.Worker;
import dev.inlay.kit.redis.Script;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.Response;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RecordMetadata;

/**
 * Moves notices from Redis to Kafka. The script that begins or ends a session writes its notice, so
 * no sign-in waits for Kafka. A notice goes only once the broker has its event.
 */
@Singleton
final class NoticeRelay {
  private static final int BATCH = 200;
  private static final long SWEEP_MS = 1_000;

  /** Outlasts a send that fails. */
  private static final Duration LEASE = KafkaClients.DEADLINE.plusSeconds(5);

  private final String holder = UUID.randomUUID().toString();
  private final Script exchange;
  private final KafkaClients kafka;
  private final Worker worker = new Worker("notice-relay", this::relay);

  NoticeRelay(Redis redis, KafkaClients kafka) {
    this.exchange = new Script(redis, NoticeRelay.class, "sessions.lua", "notices.lua");
    this.kafka = kafka;
  }

  void start(@Observes StartupEvent event) {
    worker.start();
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  private void relay() throws Exception {
    kafka.ensureTopic(CloudEvent.TOPIC);
    try (KafkaProducer<String, String> producer = kafka.producer()) {
      List<String> sent = List.of();
      while (!Thread.currentThread().isInterrupted()) {
        sent = send(producer, next(sent));
        if (sent.isEmpty()) {
          Thread.sleep(SWEEP_MS);
        }
      }
    }
  }

  private Response next(List<String> sent) throws Exception {
    return SessionStore.run(
            exchange,
            Map.of("sent", sent, "holder", holder, "count", BATCH, "lease", LEASE.toMillis()))
        .toCompletionStage()
        .toCompletableFuture()
        .get(KafkaClients.DEADLINE.toSeconds(), TimeUnit.SECONDS);
  }

  /** Gives the notices' ids once the broker has them all. */
  private static List<String> send(KafkaProducer<String, String> producer, Response notices)
      throws Exception {
    List<String> ids = new ArrayList<>();
    List<Future<RecordMetadata>> sent = new ArrayList<>();
    if (notices.size() > 0) {
      // Without this, each send would wait out its own deadline for a broker that is down.
      producer.partitionsFor(CloudEvent.TOPIC);
    }
    for (Response notice : notices) {
      CloudEvent event = Json.read(notice.get(1).get(1).toString(), Notice.class).toEvent();
      var message = KafkaClients.record(CloudEvent.TOPIC, event.subject(), Json.write(event));
      ids.add(notice.get(0).toString());
      sent.add(producer.send(message));
    }
    for (var acknowledgement : sent) {
      acknowledgement.get(KafkaClients.DEADLINE.toSeconds(), TimeUnit.SECONDS);
    }
    return ids;
  }
}
