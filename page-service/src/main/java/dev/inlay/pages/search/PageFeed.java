package dev.inlay.pages.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.kit.events.KafkaClients;
import dev.inlay.kit.events.Worker;
import dev.inlay.kit.service.Hashes;
import dev.inlay.pages.site.Site;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.world.World;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Sends search each page that differs from what the ledger says it has. */
@Singleton
final class PageFeed {
  private static final long LOOK_MS = 200;
  private static final long SWEEP_NANOS = TimeUnit.SECONDS.toNanos(30);
  private static final int BATCH = 100;
  private static final int MAX_RECORD = 8 << 20;
  private static final String DELETED = "deleted";

  private final World world;
  private final Ledger ledger;
  private final KafkaClients kafka;
  private final Map<String, Object> settings;
  private final Semaphore wakeUps = new Semaphore(0);
  private final Worker worker = new Worker("search-feed", this::feed);

  /** A compiled page is read once for as long as the site holds it. */
  private final Cache<StoredPage, String> textDigests = Caffeine.newBuilder().weakKeys().build();

  PageFeed(
      World world,
      Ledger ledger,
      KafkaClients kafka,
      @Identifier("default-kafka-broker") Map<String, Object> settings) {
    this.world = world;
    this.ledger = ledger;
    this.kafka = kafka;
    this.settings = settings;
  }

  void start(@Observes StartupEvent event) {
    worker.start();
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  /** Says that the ledger has changed, sooner than the next sweep would find it. */
  void wake() {
    if (wakeUps.availablePermits() == 0) {
      wakeUps.release();
    }
  }

  private void feed() throws Exception {
    kafka.ensureTopic(SearchRules.TOPIC);
    try (KafkaProducer<String, String> producer = producer()) {
      Site compared = null;
      long comparedAt = 0;
      while (!Thread.currentThread().isInterrupted()) {
        boolean woken = wakeUps.tryAcquire(LOOK_MS, TimeUnit.MILLISECONDS);
        Site site = loadedSite();
        // The sweep finishes what another replica began and did not live to send.
        if (site != null
            && (woken
                || compared == null
                || site.revision() != compared.revision()
                || System.nanoTime() - comparedAt > SWEEP_NANOS)) {
          compare(site, producer);
          compared = site;
          comparedAt = System.nanoTime();
        }
      }
    }
  }

  private @Nullable Site loadedSite() {
    try {
      return world.site();
    } catch (ProblemException starting) {
      return null;
    }
  }

  private void compare(Site site, KafkaProducer<String, String> producer) throws Exception {
    Map<String, String> sent = ledger.digests();
    Map<String, PageDocument> pages = new HashMap<>();
    Map<String, String> digests = new TreeMap<>();
    sent.keySet().forEach(id -> digests.put(id, DELETED));
    for (PageDocument page : PageDocument.allOf(site)) {
      pages.put(page.id(), page);
      digests.put(
          page.id(), page.link() + " " + textDigests.get(page.page(), unread -> digest(page)));
    }
    List<String> changed =
        digests.keySet().stream()
            .filter(id -> !Objects.equals(digests.get(id), sent.get(id)))
            .toList();
    for (int from = 0; from < changed.size(); from += BATCH) {
      Map<String, Long> versions =
          ledger.claim(
              changed.subList(from, Math.min(changed.size(), from + BATCH)), site.revision());
      send(versions, pages, producer);
      ledger.confirm(versions, digests);
    }
  }

  private static String digest(PageDocument page) {
    return HexFormat.of()
        .formatHex(
            Hashes.sha256()
                .digest(
                    Json.write(page.content().remove(List.of("id", "link", "language")))
                        .getBytes(UTF_8)));
  }

  private static void send(
      Map<String, Long> versions,
      Map<String, PageDocument> pages,
      KafkaProducer<String, String> producer)
      throws Exception {
    List<java.util.concurrent.Future<RecordMetadata>> acknowledgements = new ArrayList<>();
    for (Map.Entry<String, Long> version : versions.entrySet()) {
      PageDocument page = pages.get(version.getKey());
      ObjectNode document = page == null ? PageDocument.deletion(version.getKey()) : page.content();
      acknowledgements.add(
          producer.send(
              event(
                  SearchRules.PAGE + "/" + version.getKey(),
                  document.put("version", version.getValue()))));
    }
    for (var acknowledgement : acknowledgements) {
      acknowledgement.get(KafkaClients.DEADLINE.toSeconds(), TimeUnit.SECONDS);
    }
  }

  private static ProducerRecord<String, String> event(String subject, ObjectNode document) {
    Map<String, Object> event =
        Map.of(
            "specversion",
            "1.0",
            "id",
            UUID.randomUUID().toString(),
            "source",
            Change.SITE,
            "type",
            "dev.inlay.search.document",
            "subject",
            subject,
            "time",
            Instant.now().toString(),
            "data",
            document);
    var record = new ProducerRecord<>(SearchRules.TOPIC, subject, Json.write(event));
    record.headers().add("content-type", Change.CONTENT_TYPE.getBytes(UTF_8));
    return record;
  }

  /** The largest page is over a broker's usual limit for a record, unless it is compressed. */
  private KafkaProducer<String, String> producer() {
    int millis = (int) KafkaClients.DEADLINE.toMillis();
    Map<String, Object> all =
        new HashMap<>(
            Map.of(
                "compression.type", "gzip",
                "max.request.size", MAX_RECORD,
                "buffer.memory", MAX_RECORD,
                "max.block.ms", millis,
                "request.timeout.ms", millis / 2,
                "delivery.timeout.ms", millis,
                "enable.metrics.push", false));
    all.putAll(settings);
    return new KafkaProducer<>(all, new StringSerializer(), new StringSerializer());
  }
}
