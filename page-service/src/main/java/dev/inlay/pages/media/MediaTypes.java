package dev.inlay.pages.media;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.impl.MimeMapping;
import java.util.Locale;
import java.util.Map;

/** The type of a file, by its name. */
final class MediaTypes {
  static final String UNKNOWN = "application/octet-stream";

  /** Types that Vert.x's table lacks or has in an older form. */
  private static final Map<String, String> NEWER =
      Map.of(
          "js", "text/javascript",
          "mjs", "text/javascript",
          "map", "application/json",
          "woff", "font/woff",
          "woff2", "font/woff2",
          "avif", "image/avif",
          "webp", "image/webp",
          "wasm", "application/wasm",
          "webmanifest", "application/manifest+json",
          "md", "text/markdown");

  private MediaTypes() {}

  static String of(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String type =
        NEWER.getOrDefault(
            extension, requireNonNullElse(MimeMapping.getMimeTypeForExtension(extension), UNKNOWN));
    return type.startsWith("text/") ? type + "; charset=utf-8" : type;
  }
}
