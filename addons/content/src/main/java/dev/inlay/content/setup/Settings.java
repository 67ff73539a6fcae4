package dev.inlay.content.setup;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.Map;
import java.util.Optional;

/** What an operator can set. */
@ConfigMapping(prefix = "inlay.content")
public interface Settings {
  /** More databases, by the name that a schema's {@code connection} gives. */
  Map<String, Connection> connections();

  /** If it is set, files go there and not to the local folder. */
  Optional<S3> s3();

  @WithDefault("200M")
  MemorySize maxFile();

  /** An import is decoded in memory. */
  @WithDefault("20M")
  MemorySize maxImport();

  /** One database. */
  interface Connection {
    String url();

    Optional<String> username();

    Optional<String> password();

    @WithDefault("8")
    int maxSize();
  }

  /** One bucket, addressed by path. */
  interface S3 {
    URI endpoint();

    String bucket();

    /** A default here would make the whole group count as set. */
    Optional<String> region();

    String accessKey();

    String secretKey();
  }
}
