package dev.inlay.launcher.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A file that holds a page.
 *
 * @param name the file's name without its extension
 */
record PageFile(String name, String format) {
  private static final Map<String, String> FORMATS =
      Map.of("md", "markdown", "markdown", "markdown", "html", "html", "htm", "html");

  static Optional<PageFile> named(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String format = FORMATS.get(fileName.substring(dot + 1).toLowerCase(Locale.ROOT));
    return dot < 1 || format == null
        ? Optional.empty()
        : Optional.of(new PageFile(fileName.substring(0, dot), format));
  }

  /** The body of the call that stores this page. */
  JsonNode toPage(String text) {
    FrontMatter parts = FrontMatter.parse(text);
    ObjectNode fields = parts.fields();
    ObjectNode page = JsonNodeFactory.instance.objectNode();
    // YAML takes a title such as 404 for a number.
    String title = fields.path("title").asText("");
    page.put("title", title.isBlank() ? name : title);
    page.put("format", format);
    page.put("body", parts.body());
    if (fields.hasNonNull("layout")) {
      page.put("layout", fields.get("layout").asText());
    }
    if (fields.hasNonNull("access")) {
      page.set("access", fields.get("access"));
    }
    return page;
  }
}
