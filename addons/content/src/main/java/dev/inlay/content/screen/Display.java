package dev.inlay.content.screen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.inlay.content.behavior.Publishable;
import dev.inlay.content.row.CacheTags;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.PlainText;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.schema.Values;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.text.Percent;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns rows into what templates are given. */
record Display(Visit visit, View view) {
  private static final int SUMMARY = 240;
  private static final Set<Kind> UNSHOWN = Set.of(Kind.AUTO, Kind.MEMBER, Kind.IP);

  /** Some rows of one type, each with the rows that it refers to. */
  List<ObjectNode> of(List<Row> rows, boolean whole) {
    Map<String, Map<String, Row>> parents = new HashMap<>();
    for (Column column :
        rows.isEmpty() ? List.<Column>of() : rows.get(0).model().type().references()) {
      parents.put(
          column.name(), visit.reads().parents(visit.models(), visit.viewer(), column, rows));
      Model target = visit.models().targetOf(column);
      if (target != null) {
        // A parent that is hidden now is tagged too, as it may come back.
        view.tag(List.of(CacheTags.ofType(target.id())));
        view.tag(
            rows.stream()
                .map(row -> row.get(column.name()))
                .filter(key -> !key.isNull())
                .map(key -> CacheTags.ofKey(target, key.asText()))
                .toList());
      }
    }
    return rows.stream().map(row -> of(row, parents, whole)).toList();
  }

  private ObjectNode of(Row row, Map<String, Map<String, Row>> parents, boolean whole) {
    view.tag(CacheTags.ofRow(row));
    String language = visit.viewer().language();
    String date = Publishable.date(row);
    ObjectNode shown =
        Nodes.object()
            .put("id", row.key())
            .put("title", row.title(language))
            .put("link", Links.view(row))
            .put("summary", summary(row, language))
            .put("time", date)
            .put("date", date == null ? null : day(date, language));
    ObjectNode byName = shown.putObject("field");
    ArrayNode listed = shown.putArray("fields");
    for (Column column : row.model().type().columns().values()) {
      if (column.is(Column.Flag.PRIVATE)
          || row.words(column.name(), language).isEmpty()
          || (!whole && column.kind().isLong())) {
        continue;
      }
      ObjectNode field = field(row, column, parents.getOrDefault(column.name(), Map.of()));
      if (field != null) {
        byName.set(column.name(), field);
        if (isContent(row.model(), column)) {
          listed.add(field);
        }
      }
    }
    return shown;
  }

  /** Not its title, nor what is there to run it. */
  static boolean isContent(Model model, Column column) {
    return !column.name().equals(model.type().presentation().title())
        && !UNSHOWN.contains(column.kind())
        && !column.is(Column.Flag.READ_ONLY)
        && model.behaviors().stream().noneMatch(behavior -> behavior.columns().has(column.name()));
  }

  /** The start of a row's first long text. */
  static String summary(Row row, String language) {
    return row.model().type().columns().values().stream()
        .filter(column -> column.kind().isLong() && !column.is(Column.Flag.PRIVATE))
        .map(column -> PlainText.of(column, row.get(column.name()), language))
        .filter(text -> !text.isBlank())
        .map(text -> PlainText.cut(text, SUMMARY))
        .findFirst()
        .orElse("");
  }

  /** Null for a reference to a row that the viewer can't see. */
  private @Nullable ObjectNode field(Row row, Column column, Map<String, Row> parents) {
    String language = visit.viewer().language();
    JsonNode value = row.get(column.name());
    String text = row.words(column.name(), language);
    ObjectNode field =
        Nodes.object()
            .put("name", column.name())
            .put("label", row.model().type().presentation().translate(column.label(), language))
            .put("text", text)
            .put("kind", "plain");
    if (column.reference() != null) {
      Row parent = parents.get(text);
      return parent == null
          ? null
          : field.put("text", parent.title(language)).put("link", Links.view(parent));
    }
    return switch (column.kind()) {
      case COMCODE -> field.put("kind", isByStaff(row.model()) ? "comcode" : "basicComcode");
      case LONGVARCHAR, LONG_TEXT, LONG_TRANS -> field.put("kind", "long");
      case BOOLEAN, BINARY ->
          field
              .put("text", visit.say(value.asBoolean() ? "YES" : "NO"))
              .put("on", value.asBoolean());
      case TIME, TIMESTAMP -> field.put("text", moment(text, language)).put("time", text);
      case DATE -> field.put("text", day(text + "T00:00:00Z", language)).put("time", text);
      case EMAIL -> field.put("link", "mailto:" + Percent.encode(text).replace("%40", "@"));
      case URLPATH -> field.put("link", href(column, text));
      case FILE ->
          field
              .put("kind", value.path("type").asText().startsWith("image/") ? "image" : "file")
              .put("link", row.key().isEmpty() ? null : Links.file(row, column, visit.viewer()))
              .put("bytes", size(value.path("size").asLong()));
      default ->
          column.choices().isEmpty()
              ? field
              : field.put("text", row.model().type().presentation().translate(text, language));
    };
  }

  /** Checked again, as the column may have had another type when the text was saved. */
  private static @Nullable String href(Column column, String text) {
    try {
      String url = Values.read(column, TextNode.valueOf(text), Translations.FIRST).asText("");
      return url.matches("(?s)[/#].*|[^/?#]*:.*") ? url : "/" + url;
    } catch (Values.Wrong unfit) {
      return null;
    }
  }

  /** Only what editors and administrators alone can write may place blocks and use symbols. */
  private static boolean isByStaff(Model model) {
    Access write = model.type().write();
    return write.kind() == Access.Kind.GROUPS
        && Set.of(Member.EDITORS, Member.ADMINISTRATORS).containsAll(write.groups());
  }

  private static String day(String time, String language) {
    return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
        .withLocale(Locale.forLanguageTag(language))
        .format(Instant.parse(time).atOffset(ZoneOffset.UTC));
  }

  static String moment(String time, String language) {
    return day(time, language) + ", " + time.substring(11, 16) + " UTC";
  }

  private String size(long bytes) {
    if (bytes < 1_000) {
      return visit.say("BYTES", bytes);
    }
    return bytes < 1_000_000
        ? Math.round(bytes / 1e3) + " kB"
        : String.format(Locale.forLanguageTag(visit.viewer().language()), "%.1f MB", bytes / 1e6);
  }
}
