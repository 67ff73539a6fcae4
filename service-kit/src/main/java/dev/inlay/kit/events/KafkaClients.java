package dev.inlay.kit.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.InlayHeaders;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Makes Kafka clients from the {@code kafka.*} settings. Every method blocks. */
@Singleton
public final class KafkaClients {
  public static final Duration DEADLINE = Duration.ofSeconds(10);

  private final Map<String, Object> settings;

  KafkaClients(@Identifier("default-kafka-broker") Map<String, Object> settings) {
    this.settings = settings;
  }

  public KafkaProducer<String, String> producer() {
    int millis = (int) DEADLINE.toMillis();
    Map<String, Object> own =
        Map.of(
            "max.block.ms",
            millis,
            "request.timeout.ms",
            millis / 2,
            "delivery.timeout.ms",
            millis,
            "linger.ms",
            0,
            "buffer.memory",
            4 << 20);
    return new KafkaProducer<>(with(own), new StringSerializer(), new StringSerializer());
  }

  /** A CloudEvent in structured mode. Its trace is in a header too, where Kafka's tracers look. */
  public static ProducerRecord<String, String> record(
      String topic, @Nullable String key, String event) {
    ProducerRecord<String, String> record = new ProducerRecord<>(topic, key, event);
    record.headers().add("content-type", Change.CONTENT_TYPE.getBytes(UTF_8));
    String trace = Json.read(event, JsonNode.class).path(InlayHeaders.TRACEPARENT).textValue();
    if (trace != null) {
      record.headers().add(InlayHeaders.TRACEPARENT, trace.getBytes(UTF_8));
    }
    return record;
  }

  /** A consumer in no group: every replica reads every event, and none keeps an offset. */
  KafkaConsumer<String, String> consumer() {
    Map<String, Object> own =
        Map.of(
            "enable.auto.commit",
            false,
            "allow.auto.create.topics",
            false,
            "fetch.max.wait.ms",
            5_000);
    Map<String, Object> all = with(own);
    all.remove("group.id");
    return new KafkaConsumer<>(all, new StringDeserializer(), new StringDeserializer());
  }

  /** A consumer that shares its topics with the rest of a group, and commits when it is told to. */
  public KafkaConsumer<String, String> consumer(String group) {
    Map<String, Object> all =
        with(
            Map.of(
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                "earliest",
                "fetch.max.wait.ms",
                5_000,
                "session.timeout.ms",
                10_000));
    all.put("group.id", group);
    return new KafkaConsumer<>(all, new StringDeserializer(), new StringDeserializer());
  }

  /** Creates a topic, with the broker's default replication, unless it exists. */
  public void ensureTopic(String name)
      throws ExecutionException, InterruptedException, TimeoutException {
    Admin admin = Admin.create(with(Map.of()));
    try {
      if (!admin.listTopics().names().get(DEADLINE.toSeconds(), TimeUnit.SECONDS).contains(name)) {
        NewTopic topic = new NewTopic(name, Optional.of(1), Optional.empty());
        admin.createTopics(List.of(topic)).all().get(DEADLINE.toSeconds(), TimeUnit.SECONDS);
      }
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw e;
      }
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  private Map<String, Object> with(Map<String, Object> own) {
    Map<String, Object> all = new HashMap<>(own);
    all.put("enable.metrics.push", false);
    all.putAll(settings);
    return all;
  }
}
