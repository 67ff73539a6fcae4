package dev.inlay.content.csv;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Row;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which of a type's columns each of a file's holds.
 *
 * @param headings by position; one without a name is absent
 */
record Layout(Map<Integer, Heading> headings, char delimiter) {

  /**
   * A heading is a column's name or label in any case, and for a translation, a dot and a language.
   */
  static Layout read(ContentType type, Sheet.Line line, char delimiter, String usualLanguage) {
    Map<Integer, Heading> headings = new LinkedHashMap<>();
    List<Fault> faults = new ArrayList<>();
    for (int i = 0; i < line.cells().size(); i++) {
      String name = line.cells().get(i).strip();
      Heading heading = heading(type, name, usualLanguage);
      if (heading != null && !headings.containsValue(heading)) {
        headings.put(i, heading);
      } else if (!name.isEmpty()) {
        faults.add(
            new Fault(
                "row " + line.number(),
                name,
                "each at most once, the columns " + String.join(", ", type.columns().keySet())));
      }
    }
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(422, faults.stream().limit(20).toList()));
    }
    return new Layout(headings, delimiter);
  }

  private static @Nullable Heading heading(ContentType type, String name, String usualLanguage) {
    Column whole = column(type, name);
    if (whole != null) {
      return new Heading(whole, whole.storage() == Kind.Storage.TRANSLATED ? usualLanguage : null);
    }
    String[] parts = name.split("\\.", 2);
    Column translated = column(type, parts[0]);
    return translated != null && translated.storage() == Kind.Storage.TRANSLATED
        ? new Heading(translated, parts[1])
        : null;
  }

  private static @Nullable Column column(ContentType type, String name) {
    return Stream.<Predicate<Column>>of(
            column -> column.name().equals(name),
            column -> column.name().equalsIgnoreCase(name),
            column -> column.label().equalsIgnoreCase(name))
        .flatMap(test -> type.columns().values().stream().filter(test))
        .findFirst()
        .orElse(null);
  }

  /** A row's key; empty if it gives none. */
  String key(Sheet.Line line) {
    return headings.entrySet().stream()
        .filter(entry -> entry.getValue().column().is(Column.Flag.KEY))
        .map(entry -> cell(line, entry.getKey()))
        .collect(Collectors.joining());
  }

  private static String cell(Sheet.Line line, int position) {
    return position < line.cells().size() ? line.cells().get(position) : "";
  }

  /** What a row's cells change. Files, and what can't be set, are in exports only to be read. */
  ObjectNode values(Sheet.Line line, @Nullable Row before) {
    ObjectNode values = Nodes.object();
    for (int i = 0; i < line.cells().size(); i++) {
      String cell = cell(line, i);
      Heading heading = headings.get(i);
      if (heading == null) {
        if (!cell.isBlank()) {
          throw new ProblemException(
              422, new Fault("cell " + (i + 1), cell, "nothing, as no heading is above it"));
        }
        continue;
      }
      Column column = heading.column();
      if (column.isFile()
          || column.is(Column.Flag.READ_ONLY)
          || cell.equals(before == null ? "" : heading.text(before).replace("\r\n", "\n"))) {
        continue;
      }
      if (heading.language() != null) {
        values.withObjectProperty(column.name()).put(heading.language(), cell);
      } else {
        values.put(column.name(), cell.isEmpty() ? null : Spellings.plain(column, cell, delimiter));
      }
    }
    return values;
  }
}
