package dev.inlay.content.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.setup.Loop;
import dev.inlay.content.sql.Connections;
import dev.inlay.content.sql.Sql;
import dev.inlay.content.sql.Statement;
import dev.inlay.content.sql.Transaction;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.InlayHeaders;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/**
 * Moves messages to Kafka. One replica at a time does so for a database, which keeps their order.
 */
@Singleton
public final class Outbox {
  private static final int BATCH = 500;
  private static final int DEADLINE_MS = 10_000;

  private final Connections connections;
  private final Map<String, Object> settings;
  private final Set<String> topics = new HashSet<>();
  private final Loop loop = new Loop("content-outbox", Duration.ofSeconds(2), this::relay);
  private @Nullable KafkaProducer<String, String> producer;

  Outbox(
      Connections connections, @Identifier("default-kafka-broker") Map<String, Object> settings) {
    this.connections = connections;
    this.settings = settings;
  }

  /** Queues messages in a transaction. */
  public static void add(Sql sql, List<Message> messages) {
    if (!messages.isEmpty()) {
      sql.run(
          "insert into inlay_outbox (topic, subject, event) select * from"
              + " json_to_recordset(?::json) as m(topic text, subject text, event text)",
          Json.write(messages));
    }
  }

  /** Says that there is something to send, sooner than the next round would find it. */
  public void wake() {
    loop.wake();
  }

  void start(@Observes StartupEvent event) {
    loop.start();
  }

  void stop(@Observes ShutdownEvent event) {
    loop.stop();
  }

  private boolean relay() {
    return Loop.each(connections.names(), this::relay);
  }

  private boolean relay(String connection)
      throws ExecutionException, InterruptedException, TimeoutException {
    if (!connections.sql(connection).finds(Statement.of("select 1 from inlay_outbox"))) {
      return false;
    }
    try (Transaction sql = connections.begin(connection)) {
      if (!sql.finds(
          Statement.of("select 1 where pg_try_advisory_xact_lock(hashtext('inlay outbox'))"))) {
        return false;
      }
      List<String> taken =
          sql.texts(
              "with taken as (delete from inlay_outbox where id in (select id from inlay_outbox order by id limit "
                  + BATCH
                  + ") returning *) select to_json(taken)::text from taken order by id");
      List<java.util.concurrent.Future<RecordMetadata>> sent = new ArrayList<>();
      for (String json : taken) {
        sent.add(send(Json.read(json, Message.class)));
      }
      for (var acknowledgement : sent) {
        acknowledgement.get(DEADLINE_MS, TimeUnit.MILLISECONDS);
      }
      sql.commit();
      return !taken.isEmpty();
    }
  }

  private java.util.concurrent.Future<RecordMetadata> send(Message message)
      throws ExecutionException, InterruptedException, TimeoutException {
    if (!topics.contains(message.topic())) {
      create(message.topic());
    }
    if (producer == null) {
      Map<String, Object> own =
          new HashMap<>(
              Map.of(
                  "max.block.ms",
                  DEADLINE_MS,
                  "request.timeout.ms",
                  DEADLINE_MS / 2,
                  "delivery.timeout.ms",
                  DEADLINE_MS,
                  "linger.ms",
                  0,
                  "buffer.memory",
                  4 << 20,
                  "enable.metrics.push",
                  false));
      own.putAll(settings);
      producer = new KafkaProducer<>(own, new StringSerializer(), new StringSerializer());
    }
    var acknowledgement = producer.send(recordOf(message));
    // Without a broker each further send would wait out its own deadline.
    if (acknowledgement.isDone()) {
      acknowledgement.get();
    }
    return acknowledgement;
  }

  static ProducerRecord<String, String> recordOf(Message message) {
    var record = new ProducerRecord<>(message.topic(), message.subject(), message.event());
    record.headers().add("content-type", Change.CONTENT_TYPE.getBytes(UTF_8));
    String trace =
        Json.read(message.event(), JsonNode.class).path(InlayHeaders.TRACEPARENT).textValue();
    if (trace != null) {
      record.headers().add(InlayHeaders.TRACEPARENT, trace.getBytes(UTF_8));
    }
    return record;
  }

  private void create(String topic)
      throws ExecutionException, InterruptedException, TimeoutException {
    Admin admin = Admin.create(settings);
    try {
      admin
          .createTopics(List.of(new NewTopic(topic, Optional.of(1), Optional.empty())))
          .all()
          .get(DEADLINE_MS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException refused) {
      // Where topics are made by hand, making one is not allowed.
      if (!(refused.getCause() instanceof TopicExistsException
          || refused.getCause() instanceof TopicAuthorizationException)) {
        throw refused;
      }
    } finally {
      admin.close(Duration.ZERO);
    }
    topics.add(topic);
  }
}
