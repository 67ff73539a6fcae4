package dev.inlay.content.screen;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Row;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Translations;
import dev.inlay.contracts.manifest.Names;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a row's form holds, as text by each field's name. A translation's is {@code
 * column.language}. A file that was uploaded but not yet saved is {@code column.upload} and {@code
 * column.name}.
 */
record Draft(List<Column> columns, Map<String, String> texts) {

  /** The form of a row as it is stored, or of a new one. */
  static Draft of(ContentType type, @Nullable Row row) {
    Draft draft = new Draft(Controls.editable(type, row == null), new LinkedHashMap<>());
    for (Column column : draft.columns) {
      JsonNode value =
          row != null
              ? row.get(column.name())
              : requireNonNullElse(column.fallback(), NullNode.getInstance());
      if (column.storage() == Kind.Storage.TRANSLATED) {
        Nodes.names(value)
            .forEach(
                language ->
                    draft.texts.put(
                        column.name() + "." + language,
                        value.path(language).asText().replace("\r\n", "\n")));
      } else if (!column.isFile()) {
        draft.texts.put(column.name(), Controls.text(column, value));
      }
    }
    return draft;
  }

  /** With what a browser sent. It leaves out a box that is not ticked, and ends lines with CRLF. */
  Draft with(Map<String, String> posted) {
    Map<String, String> next = new LinkedHashMap<>(texts);
    posted.forEach((name, text) -> next.put(name, text.replace("\r\n", "\n")));
    columns.stream()
        .filter(Controls::isCheckbox)
        .forEach(
            column -> next.put(column.name(), String.valueOf(posted.containsKey(column.name()))));
    return new Draft(columns, next);
  }

  String text(String name) {
    return texts.getOrDefault(name, "");
  }

  /** Those of any translated column, after the one given. */
  Set<String> languages(String first) {
    Set<String> languages = new LinkedHashSet<>(List.of(first));
    for (Column column : columns) {
      String prefix = column.name() + ".";
      if (column.storage() == Kind.Storage.TRANSLATED) {
        texts.keySet().stream()
            .filter(name -> name.startsWith(prefix))
            .forEach(name -> languages.add(name.substring(prefix.length())));
        languages.add(text("_language").strip());
      }
    }
    languages.removeIf(language -> !Names.LANGUAGE.matcher(language).matches());
    return languages;
  }

  /** The values that differ from another draft's, as the API would be given them. */
  ObjectNode changesFrom(Draft old) {
    ObjectNode changes = Nodes.object();
    for (Column column : columns) {
      String name = column.name();
      if (column.isFile()) {
        if (!text(name + ".upload").isEmpty()) {
          changes.putObject(name).put("upload", text(name + ".upload"));
        } else if (texts.containsKey(name + ".remove")) {
          changes.putNull(name);
        }
      } else if (column.storage() == Kind.Storage.TRANSLATED) {
        languages(Translations.FIRST).stream()
            .filter(
                language -> !text(name + "." + language).equals(old.text(name + "." + language)))
            .forEach(
                language ->
                    changes.withObjectProperty(name).put(language, text(name + "." + language)));
      } else if (!text(name).equals(old.text(name))) {
        changes.put(name, text(name).isBlank() ? null : text(name));
      }
    }
    return changes;
  }
}
