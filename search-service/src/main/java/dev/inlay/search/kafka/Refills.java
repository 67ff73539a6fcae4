package dev.inlay.search.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.kit.events.Worker;
import dev.inlay.search.document.Owners;
import dev.inlay.search.site.Blocking;
import dev.inlay.search.site.Installed;
import dev.inlay.search.site.PageService;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Asks those who own documents to send them again. */
@Singleton
public final class Refills {
  private static final String TOPIC = "inlay.events";
  private static final String TYPE = "dev.inlay.search.reindex";
  private static final long WATCH_MS = 500;

  private final Broker broker;
  private final KafkaLog log;
  private final PageService pages;
  private final Installed installed;
  private final Worker worker = new Worker("search-newcomers", this::watch);
  private @Nullable Owners greeted;

  Refills(Broker broker, KafkaLog log, PageService pages, Installed installed) {
    this.broker = broker;
    this.log = log;
    this.pages = pages;
    this.installed = installed;
  }

  void start(@Observes StartupEvent event) {
    worker.start();
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  /** Asks everyone, and then for a new index, whose number it gives. This blocks. */
  public long everything() {
    Blocking.join(pages.refill());
    publish(Map.of());
    return log.askForBuild();
  }

  /** An addon may come with data: from an earlier installation, or made while it was installed. */
  private void watch() throws InterruptedException {
    while (!Thread.currentThread().isInterrupted()) {
      Owners now = installed.current();
      Owners before = greeted;
      if (now != null && before != null && now.revision() != before.revision()) {
        for (String addon : now.byName().keySet()) {
          if (!now.sourcesOf(addon).allMatch(before.sourcesOf(addon).toList()::contains)) {
            publish(Map.of("addon", addon));
          }
        }
      }
      greeted = now;
      Thread.sleep(WATCH_MS);
    }
  }

  private void publish(Map<String, String> data) {
    String subject = data.getOrDefault("addon", "all");
    Map<String, Object> event =
        Map.of(
            "specversion",
            "1.0",
            "id",
            UUID.randomUUID().toString(),
            "source",
            "/addons/search",
            "type",
            TYPE,
            "subject",
            subject,
            "time",
            Instant.now().toString(),
            "datacontenttype",
            "application/json",
            "data",
            data);
    var record = new ProducerRecord<>(TOPIC, subject, Json.write(event));
    record.headers().add("content-type", Change.CONTENT_TYPE.getBytes(UTF_8));
    broker.ensure(TOPIC, Map.of());
    Broker.join(broker.send(record));
  }
}
