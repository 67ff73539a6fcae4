package dev.inlay.search.kafka;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.kit.events.KafkaClients;
import dev.inlay.kit.events.Worker;
import dev.inlay.search.document.Document;
import dev.inlay.search.document.DocumentReader;
import dev.inlay.search.log.Refusal;
import dev.inlay.search.site.Installed;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Moves documents from {@code inlay.search} to the log. An offset is committed only after that. */
@Singleton
final class Inbox {
  private static final String GROUP = "inlay-search";
  private static final String ADDONS = "/addons/";

  private final Broker broker;
  private final KafkaLog log;
  private final Refusals refusals;
  private final Installed installed;
  private final Path folder;
  private final Worker worker = new Worker("search-inbox", this::consume);

  Inbox(
      Broker broker,
      KafkaLog log,
      Refusals refusals,
      Installed installed,
      @ConfigProperty(name = "inlay.data-folder") Path folder) {
    this.broker = broker;
    this.log = log;
    this.refusals = refusals;
    this.installed = installed;
    this.folder = folder;
  }

  void start(@Observes StartupEvent event) {
    worker.start();
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  private void consume() throws IOException {
    Map<String, String> configs = Map.of("max.message.bytes", String.valueOf(Broker.MAX_RECORD));
    broker.ensure(SearchRules.TOPIC, configs);
    // A sender may have made the topic first.
    broker.configure(SearchRules.TOPIC, configs);
    Map<String, Object> settings =
        Map.of(
            "group.id",
            GROUP,
            "group.instance.id",
            instance(),
            "auto.offset.reset",
            "earliest",
            "session.timeout.ms",
            6_000,
            "heartbeat.interval.ms",
            1_500,
            "max.poll.records",
            100);
    try (KafkaConsumer<String, String> consumer = broker.consumer(settings)) {
      consumer.subscribe(List.of(SearchRules.TOPIC));
      while (!Thread.currentThread().isInterrupted()) {
        ConsumerRecords<String, String> records = consumer.poll(KafkaClients.DEADLINE);
        if (!records.isEmpty()) {
          admit(records);
          consumer.commitSync(KafkaClients.DEADLINE);
        }
      }
    }
  }

  /**
   * A replica that comes back under its old name takes up its work without waiting to be missed.
   */
  private String instance() throws IOException {
    Path file = Files.createDirectories(folder).resolve("instance");
    if (!Files.exists(file)) {
      Files.writeString(file, UUID.randomUUID().toString());
    }
    return UUID.nameUUIDFromBytes(Files.readAllBytes(file)).toString();
  }

  private void admit(ConsumerRecords<String, String> records) {
    DocumentReader reader = installed.latestReader();
    List<Document> documents = new ArrayList<>();
    List<Refusal> refused = new ArrayList<>();
    for (ConsumerRecord<String, String> record : records) {
      String source = SearchRules.TOPIC;
      String name = "offset " + record.offset();
      try {
        JsonNode event =
            Documents.parseJson(requireNonNullElse(record.value(), "").replaceFirst("^\uFEFF", ""));
        source = event.path("source").asText(source);
        name = event.path("data").isObject() ? Refusal.nameOf(event.get("data")) : name;
        documents.add(reader.read(senderOf(event.path("source").asText()), event.path("data")));
      } catch (ProblemException bad) {
        refused.add(Refusal.now(source, name, bad.problem().detail()));
      }
    }
    log.append(documents);
    refusals.addAll(refused);
  }

  private static String senderOf(String source) {
    if (source.equals(Change.SITE)) {
      return SearchRules.PLATFORM;
    }
    if (!source.startsWith(ADDONS) || source.equals(ADDONS + SearchRules.PLATFORM)) {
      throw new ProblemException(
          422,
          new Fault(
              "source", source, "a CloudEvent from /addons/NAME, with a document as its data"));
    }
    return source.substring(ADDONS.length());
  }
}
