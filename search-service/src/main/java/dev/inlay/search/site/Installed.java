package dev.inlay.search.site;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.ServiceClient;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.snapshot.Replicas;
import dev.inlay.search.document.Document;
import dev.inlay.search.document.DocumentReader;
import dev.inlay.search.document.Owners;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** This replica's copy of the registry's addons. */
@Singleton
@io.quarkus.runtime.Startup
public final class Installed {
  private final Replica<Owners> owners;
  private final String defaultLanguage;

  Installed(
      Vertx vertx,
      ServiceSecret secret,
      Replicas replicas,
      Config config,
      SearchSettings settings) {
    ServiceClient registry =
        new ServiceClient(vertx, config.getValue("inlay.registry.url", URI.class), secret);
    this.owners = replicas.follow("addons", Change.ADDONS, known -> read(registry, known));
    this.defaultLanguage = settings.defaultLanguage();
  }

  private static Future<Owners> read(ServiceClient registry, @Nullable Owners known) {
    return registry
        .get(
            Internal.ADDONS
                + (known == null ? "" : "?" + Internal.KNOWN_REVISION + "=" + known.revision()))
        .map(
            body ->
                body.map(json -> Owners.of(Json.read(json, AddonSnapshot.class)))
                    .orElseGet(() -> requireNonNull(known)));
  }

  /** Null until the registry has been read. */
  public @Nullable Owners current() {
    return owners.current();
  }

  /** The addons, at least as new as a revision if the registry can be reached. */
  public Future<Owners> atLeast(long revision) {
    return owners.catchUp(revision).map(done -> loaded());
  }

  /** A reader that knows the addons as {@link #atLeast} does. */
  public Future<DocumentReader> reader(long revision) {
    return atLeast(revision).map(known -> new DocumentReader(known, defaultLanguage));
  }

  /**
   * A reader that knows of an addon that was installed a moment ago. It blocks, and throws while
   * the registry has never answered; after that, an outage leaves it with what it last knew.
   */
  public DocumentReader latestReader() {
    if (!owners.isFailing()) {
      Blocking.join(owners.refresh().otherwiseEmpty());
    }
    return new DocumentReader(loaded(), defaultLanguage);
  }

  /** Whether a document's addon was uninstalled. */
  public boolean isObsolete(Document document) {
    Owners known = owners.current();
    return known != null && known.hasOutlived(document);
  }

  private Owners loaded() {
    Owners known = owners.current();
    if (known == null) {
      throw new ProblemException(503, "Search is starting. Try again in a moment.");
    }
    return known;
  }
}
