package dev.inlay.search.kafka;

import static java.util.Objects.requireNonNull;

import dev.inlay.kit.events.KafkaClients;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.*;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.*;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.*;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.*;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Kafka, with room for large documents and with topics that have settings. Every method blocks. */
@Singleton
public final class Broker {
  /** A document's largest body, in the widest encoding, and its other fields. */
  static final int MAX_RECORD = 8 << 20;

  private static final int DEADLINE_MS = (int) KafkaClients.DEADLINE.toMillis();

  private final Map<String, Object> settings;
  private @Nullable Admin admin;
  private @Nullable KafkaProducer<String, String> producer;

  Broker(@Identifier("default-kafka-broker") Map<String, Object> settings) {
    this.settings = settings;
  }

  /** Makes a topic of one partition unless it exists, and gives its identity. */
  String ensure(String topic, Map<String, String> configs) {
    try {
      return identityOf(topic);
    } catch (UnknownTopicOrPartitionException missing) {
      NewTopic wanted = new NewTopic(topic, Optional.of(1), Optional.empty()).configs(configs);
      try {
        return join(admin().createTopics(List.of(wanted)).topicId(topic)).toString();
      } catch (TopicExistsException madeMeanwhile) {
        return identityOf(topic);
      }
    }
  }

  private String identityOf(String topic) {
    return requireNonNull(join(admin().describeTopics(List.of(topic)).allTopicNames()).get(topic))
        .topicId()
        .toString();
  }

  /**
   * Gives a topic those of these settings that it has only by default, as one made by a write has.
   */
  void configure(String topic, Map<String, String> configs) {
    ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    org.apache.kafka.clients.admin.Config held =
        requireNonNull(join(admin().describeConfigs(List.of(resource)).all()).get(resource));
    Collection<AlterConfigOp> changes =
        configs.entrySet().stream()
            .filter(
                wanted ->
                    held.get(wanted.getKey()).source()
                        != ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG)
            .map(
                wanted ->
                    new AlterConfigOp(
                        new ConfigEntry(wanted.getKey(), wanted.getValue()),
                        AlterConfigOp.OpType.SET))
            .toList();
    if (!changes.isEmpty()) {
      join(admin().incrementalAlterConfigs(Map.of(resource, changes)).all());
    }
  }

  long offset(TopicPartition partition, OffsetSpec which) {
    return join(admin().listOffsets(Map.of(partition, which)).partitionResult(partition)).offset();
  }

  Future<RecordMetadata> send(ProducerRecord<String, String> record) {
    return producer().send(record);
  }

  /** A consumer in no group, which starts at an offset, and fails if the log doesn't reach it. */
  KafkaConsumer<String, String> reader(TopicPartition partition, long offset) {
    KafkaConsumer<String, String> consumer = consumer(Map.of("auto.offset.reset", "none"));
    consumer.assign(List.of(partition));
    consumer.seek(partition, offset);
    return consumer;
  }

  KafkaConsumer<String, String> consumer(Map<String, Object> own) {
    Map<String, Object> all =
        with(
            Map.of(
                "enable.auto.commit",
                false,
                "allow.auto.create.topics",
                false,
                "fetch.max.wait.ms",
                2_000));
    all.remove("group.id");
    all.putAll(own);
    return new KafkaConsumer<>(all, new StringDeserializer(), new StringDeserializer());
  }

  private synchronized Admin admin() {
    if (admin == null) {
      admin =
          Admin.create(
              with(
                  Map.of(
                      "request.timeout.ms",
                      DEADLINE_MS / 2,
                      "default.api.timeout.ms",
                      DEADLINE_MS)));
    }
    return admin;
  }

  private synchronized KafkaProducer<String, String> producer() {
    if (producer == null) {
      Map<String, Object> own =
          Map.of(
              "max.block.ms", DEADLINE_MS,
              "request.timeout.ms", DEADLINE_MS / 2,
              "delivery.timeout.ms", DEADLINE_MS,
              "max.request.size", MAX_RECORD,
              "buffer.memory", 2 * MAX_RECORD);
      producer = new KafkaProducer<>(with(own), new StringSerializer(), new StringSerializer());
    }
    return producer;
  }

  private Map<String, Object> with(Map<String, Object> own) {
    Map<String, Object> all = new HashMap<>(own);
    all.put("enable.metrics.push", false);
    all.putAll(settings);
    return all;
  }

  /** Waits for a result, and throws Kafka's own failure unchecked. */
  static <T> T join(Future<T> result) {
    try {
      return result.get(DEADLINE_MS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof KafkaException cause ? cause : new KafkaException(failed);
    } catch (TimeoutException late) {
      throw new KafkaException("Kafka did not answer in time", late);
    } catch (InterruptedException stopped) {
      throw new InterruptException(stopped);
    }
  }
}
