package dev.inlay.contracts.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The manifest's JSON Schema. It accepts whatever {@link ManifestReader} does. */
public final class ManifestSchema {
  public static final String MEDIA_TYPE = "application/schema+json";

  private ManifestSchema() {}

  /** Reads it from the class path. */
  public static String text() {
    try (InputStream in = ManifestSchema.class.getResourceAsStream("manifest.schema.json")) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
