package dev.inlay.launcher.site.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A file that holds a page, or a translation of one.
 *
 * @param name the file's path without its extension
 */
public record PageFile(String name, String format) {
  static final List<String> PAGE_KEYS = List.of("title", "layout", "access", "sanitize");
  static final List<String> TRANSLATION_KEYS = List.of("title", "sanitize");

  private static final Map<String, String> FORMATS =
      Map.of(
          "md",
          "markdown",
          "markdown",
          "markdown",
          "html",
          "html",
          "htm",
          "html",
          "comcode",
          "comcode",
          "txt",
          "comcode");

  static Optional<PageFile> named(String path) {
    int dot = path.lastIndexOf('.');
    String format = FORMATS.get(path.substring(dot + 1).toLowerCase(Locale.ROOT));
    return dot < 1 || format == null
        ? Optional.empty()
        : Optional.of(new PageFile(path.substring(0, dot), format));
  }

  /** Its path, with the format's usual extension. */
  public String path() {
    return name + "." + (format.equals("markdown") ? "md" : format);
  }

  /** The text of the file for a page or a translation, as the API shows it. */
  public static String text(JsonNode page) {
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    PAGE_KEYS.stream().filter(page::hasNonNull).forEach(key -> fields.set(key, page.get(key)));
    Map.of("layout", "default", "access", "public")
        .forEach(
            (key, usual) -> {
              if (usual.equals(fields.path(key).textValue())) {
                fields.remove(key);
              }
            });
    if (!fields.path("sanitize").asBoolean(true)) {
      fields.remove("sanitize");
    }
    return "---\n"
        + YamlText.of(fields)
        + "---\n"
        + FrontMatter.withLineFeeds(page.path("body").asText());
  }

  /** The body of the call that stores this page. */
  Document toPage(String file, String text, List<String> keys) {
    FrontMatter parts = FrontMatter.parse(text, keys);
    ObjectNode fields = parts.fields();
    ObjectNode page = JsonNodeFactory.instance.objectNode();
    // YAML takes a title such as 404 for a number.
    page.put("title", fields.hasNonNull("title") ? fields.get("title").asText() : name);
    page.put("format", format);
    page.put("body", parts.body());
    if (fields.hasNonNull("layout")) {
      page.put("layout", fields.get("layout").asText());
    }
    Stream.of("access", "sanitize")
        .filter(fields::hasNonNull)
        .forEach(key -> page.set(key, fields.get(key)));
    return new Document(page, YamlLines.of(file, parts.yaml()));
  }
}
