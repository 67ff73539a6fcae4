package dev.inlay.content.screen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.file.FileTypes;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.PlainText;
import dev.inlay.content.schema.Translations;
import java.text.Collator;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks each column's form field by its type. */
final class Controls {
  /** With more rows than this to choose from, a reference is typed in as an id. */
  private static final int MAX_CHOICES = 200;

  private Controls() {}

  static List<Column> editable(ContentType type, boolean isNew) {
    return type.columns().values().stream()
        .filter(
            column -> !column.is(Column.Flag.READ_ONLY) && (isNew || !column.is(Column.Flag.KEY)))
        .toList();
  }

  static boolean isCheckbox(Column column) {
    return column.storage() == Kind.Storage.FLAG
        && (column.is(Column.Flag.REQUIRED) || column.fallback() != null);
  }

  /** A stored value as its field holds it. */
  static String text(Column column, JsonNode value) {
    String text = Translations.words(column, value, Translations.FIRST).replace("\r\n", "\n");
    return column.storage() == Kind.Storage.TIME && !text.isEmpty()
        ? text.substring(0, 19).replaceFirst(":00$", "")
        : text;
  }

  /** One field; {@code name} is the column's, or for a translation has its language after a dot. */
  static ObjectNode of(Visit visit, Column column, String name, String value) {
    ObjectNode control =
        Nodes.object()
            .put("name", name)
            .put(
                "label",
                visit.translate(column.label())
                    + (column.storage() == Kind.Storage.TIME ? " (UTC)" : ""))
            .put("hint", column.description() == null ? null : visit.describe(column.description()))
            .put("value", value)
            .put(
                "required",
                column.is(Column.Flag.REQUIRED)
                    && column.storage() != Kind.Storage.TRANSLATED
                    && !isCheckbox(column));
    if (isCheckbox(column)) {
      return control.put("type", "checkbox").put("checked", value.equals("true"));
    }
    Map<String, String> choices = choices(visit, column, value);
    if (!choices.isEmpty()) {
      return control.put("type", "select").set("options", options(choices, value));
    }
    if (column.isFile()) {
      return control
          .put("type", "file")
          .put("accept", "." + String.join(",.", FileTypes.extensions(column)));
    }
    return control
        .put("type", column.kind().isLong() ? "textarea" : inputType(column))
        .put(
            "step",
            column.storage() == Kind.Storage.FRACTION
                ? "any"
                : column.storage() == Kind.Storage.TIME && value.length() > 16 ? "1" : null);
  }

  private static String inputType(Column column) {
    return switch (column.storage()) {
      case WHOLE, FRACTION -> "number";
      case TIME -> "datetime-local";
      case DAY -> "date";
      default -> column.kind() == Kind.EMAIL ? "email" : "text";
    };
  }

  /** Labels by value; empty if the value is typed in. The present value is always among them. */
  static Map<String, String> choices(Visit visit, Column column, @Nullable String present) {
    Map<String, String> choices = new LinkedHashMap<>();
    Model target = visit.models().targetOf(column);
    if (target != null && visit.viewer().passes(target.type().read())) {
      List<Row> rows = visit.reads().outlines(new Scope(target, visit.viewer()), MAX_CHOICES + 1);
      String language = visit.viewer().language();
      rows.stream()
          .limit(rows.size() > MAX_CHOICES ? 0 : MAX_CHOICES)
          .sorted(
              Comparator.comparing(
                  row -> row.title(language),
                  Collator.getInstance(Locale.forLanguageTag(language))))
          .forEach(row -> choices.put(row.key(), PlainText.cut(row.title(language), 80)));
    } else if (column.storage() == Kind.Storage.FLAG) {
      choices.put("true", visit.say("YES"));
      choices.put("false", visit.say("NO"));
    } else if (!column.isFile()) {
      column.choices().forEach(choice -> choices.put(choice, visit.translate(choice)));
    }
    if (!choices.isEmpty() && present != null && !present.isEmpty()) {
      choices.putIfAbsent(present, present);
    }
    return choices;
  }

  static ArrayNode options(Map<String, String> choices, @Nullable String chosen) {
    ArrayNode options = JsonNodeFactory.instance.arrayNode();
    choices.forEach(
        (value, label) ->
            options
                .addObject()
                .put("value", value)
                .put("label", label)
                .put("selected", value.equals(chosen)));
    return options;
  }
}
