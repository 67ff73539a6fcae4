package dev.inlay.search.serve;

import dev.inlay.kit.events.Worker;
import dev.inlay.search.index.Engine;
import dev.inlay.search.kafka.KafkaLog;
import dev.inlay.search.kafka.Refills;
import dev.inlay.search.kafka.Refusals;
import dev.inlay.search.log.Follower;
import dev.inlay.search.lucene.LuceneEngine;
import dev.inlay.search.opensearch.Cluster;
import dev.inlay.search.opensearch.OpenSearchEngine;
import dev.inlay.search.site.Installed;
import dev.inlay.search.site.PageService;
import dev.inlay.search.site.SearchSettings;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.*;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Runs the follower, and holds the service unready until its index has caught up. */
@Singleton
@Readiness
@Default
final class Indexing implements HealthCheck {
  private final Follower follower;
  private final PageService pages;
  private final Worker worker;

  Indexing(
      SearchSettings settings,
      @ConfigProperty(name = "inlay.data-folder") Path folder,
      KafkaLog log,
      Installed installed,
      Refusals refusals,
      Refills refills,
      PageService pages,
      MeterRegistry metrics) {
    this.follower =
        new Follower(
            engine(settings, folder),
            log,
            installed::isObsolete,
            refusals::add,
            refills::everything);
    this.pages = pages;
    this.worker = new Worker("search-follower", follower::step);
    Gauge.builder("inlay.search.behind", follower, running -> running.status().behind())
        .register(metrics);
  }

  private static Engine engine(SearchSettings settings, Path folder) {
    if (settings.engine() == SearchSettings.Kind.LUCENE) {
      return new LuceneEngine(folder);
    }
    SearchSettings.Opensearch remote = settings.opensearch();
    URI url =
        remote
            .url()
            .filter(given -> given.getHost() != null)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "inlay.search.opensearch.url is missing or has no host, expected an address such as https://opensearch:9200"));
    return new OpenSearchEngine(
        new Cluster(url, remote.username().orElse(null), remote.password().orElse("")),
        remote.index());
  }

  void start(@Observes StartupEvent event) {
    worker.start();
  }

  /** Nothing is saved here: what the index has not committed is read from the log again. */
  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  Follower follower() {
    return follower;
  }

  @Override
  public HealthCheckResponse call() {
    Follower.Status status = follower.status();
    return HealthCheckResponse.named("index")
        .withData("caughtUp", status.ready())
        .withData("rules", pages.hasRules())
        .status(status.ready() && pages.hasRules())
        .build();
  }
}
