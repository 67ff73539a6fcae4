package dev.inlay.search.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.json.Json;
import dev.inlay.kit.service.Hashes;
import dev.inlay.search.document.Document;
import dev.inlay.search.index.Label;
import dev.inlay.search.index.Text;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A document as OpenSearch holds it. */
final class Sources {
  static final String DATE = "date";
  static final String TIE = "tie";
  static final String JSON = "json";

  private Sources() {}

  static Map<String, Object> mappings() {
    Map<String, Object> fields = new HashMap<>();
    for (Text text : Text.values()) {
      fields.put(
          text.name(),
          Map.of(
              "type",
              "text",
              "analyzer",
              "whitespace",
              "index_options",
              text.hasPositions() ? "positions" : "freqs"));
    }
    for (Label label : Label.values()) {
      fields.put(
          label.name(), Map.of("type", "keyword", "doc_values", Label.FACETS.contains(label)));
    }
    fields.put(DATE, Map.of("type", "long"));
    fields.put(TIE, Map.of("type", "long", "index", false));
    return Map.of(
        "dynamic", false, "_source", Map.of("includes", List.of(JSON)), "properties", fields);
  }

  /** A key can be longer than an id may be. */
  static String id(String key) {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(Hashes.sha256().digest(key.getBytes(UTF_8)));
  }

  static Map<String, Object> of(Document document) {
    Map<String, Object> source = new HashMap<>();
    if (document.deleted()) {
      return source;
    }
    source.put(JSON, Json.write(document));
    source.put(TIE, document.key().hashCode());
    if (document.date() != null) {
      source.put(DATE, document.date());
    }
    Text.of(document).forEach((field, terms) -> source.put(field.name(), terms));
    for (Label label : Label.values()) {
      source.put(label.name(), label.of(document));
    }
    return source;
  }
}
