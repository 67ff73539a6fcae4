package dev.inlay.pages.history;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.pages.site.Revision;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a page's revision has that an earlier one doesn't.
 *
 * @param from null if there is no earlier one
 */
public record Difference(
    @Nullable Long from, long to, List<FieldChange> fields, List<TextChange> texts) {
  private static final String BODY = "body";

  /** A field with its older and its newer value, each null if it wasn't there. */
  public record FieldChange(String field, @Nullable String from, @Nullable String to) {}

  /** A body with its changed lines. */
  public record TextChange(String field, List<LineChange> lines) {}

  /** Compares two revisions. This can take a while, so keep it off event loops. */
  public static Difference between(Revision.@Nullable Whole older, Revision.Whole newer) {
    Map<String, String> before = flatten(older);
    Map<String, String> after = flatten(newer);
    List<FieldChange> fields = new ArrayList<>();
    List<TextChange> texts = new ArrayList<>();
    Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(field -> !Objects.equals(before.get(field), after.get(field)))
        .forEach(
            field -> {
              if (field.endsWith(BODY)) {
                texts.add(
                    new TextChange(
                        field,
                        LineChange.between(
                            before.getOrDefault(field, ""), after.getOrDefault(field, ""))));
              } else {
                fields.add(new FieldChange(field, before.get(field), after.get(field)));
              }
            });
    texts.removeIf(text -> text.lines().isEmpty());
    return new Difference(
        older == null ? null : older.revision().number(), newer.revision().number(), fields, texts);
  }

  /** A page's values by their paths. A deletion leaves none. */
  private static Map<String, String> flatten(Revision.@Nullable Whole page) {
    Map<String, String> values = new LinkedHashMap<>();
    if (page != null && page.revision().action() != Revision.Action.DELETED) {
      flatten("", Json.tree(page.source()), values);
    }
    return values;
  }

  private static void flatten(String prefix, JsonNode object, Map<String, String> values) {
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      JsonNode value = field.getValue();
      if (value.isObject()) {
        flatten(prefix + field.getKey() + ".", value, values);
      } else {
        values.put(prefix + field.getKey(), value.isArray() ? value.toString() : value.asText());
      }
    }
  }
}
