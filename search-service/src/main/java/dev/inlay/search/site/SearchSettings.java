package dev.inlay.search.site;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** The search service's settings. */
@ConfigMapping(prefix = "inlay.search")
public interface SearchSettings {
  /** The engines to choose from. */
  enum Kind {
    LUCENE,
    OPENSEARCH
  }

  @WithDefault("lucene")
  Kind engine();

  /** For a document that names none. */
  @WithDefault("en")
  String defaultLanguage();

  /** The deadline for all addons that answer the search hook. */
  @WithDefault("1500ms")
  Duration liveTimeout();

  /** The most bytes in one call that sends documents. */
  @WithDefault("10M")
  io.quarkus.runtime.configuration.MemorySize maxBody();

  Opensearch opensearch();

  /** Where OpenSearch is. */
  interface Opensearch {
    Optional<URI> url();

    Optional<String> username();

    Optional<String> password();

    /** Tells this site's indexes from others in the cluster. */
    @WithDefault("inlay")
    String index();
  }
}
