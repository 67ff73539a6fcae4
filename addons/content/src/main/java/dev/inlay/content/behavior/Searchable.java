package dev.inlay.content.behavior;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.outbox.Message;
import dev.inlay.content.row.Batch;
import dev.inlay.content.row.Behavior;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.row.Write;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.PlainText;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a type's rows in the site's search, for as long as any reader of the type may see them. */
public final class Searchable implements Behavior {
  private static final int MAX_TITLE = 1_000;

  /** So that a document fits in one of Kafka's records. */
  private static final int MAX_BODY = 150_000;

  private final @Nullable String title;
  private final List<String> body;

  Searchable(Parameters parameters) {
    title = parameters.allowing("title", "body").existing("title");
    body = parameters.several("body");
  }

  @Override
  public void beforeCommit(Batch batch, List<Write> writes) {
    send(batch, writes.get(0).model(), writes.stream().map(Write::key).distinct().toList());
  }

  /**
   * Sends the present state of some rows, which the batch has locked. A type that is not searchable
   * sends deletions.
   */
  public static void send(Batch batch, Model model, List<String> keys) {
    Scope scope = new Scope(model, Viewer.SYSTEM.as(Viewer.Role.READER));
    Searchable behavior = model.behavior(Searchable.class).orElse(null);
    Map<String, Row> visible = new HashMap<>();
    batch
        .reads()
        .where(scope, scope.isAmong(model.type().key(), keys), "")
        .forEach(row -> visible.put(row.key(), row));
    long version =
        batch
            .sql()
            .number(
                Statement.of("select (extract(epoch from clock_timestamp()) * 1000000)::bigint"));
    for (String key : keys) {
      ObjectNode document =
          Nodes.object()
              .put("addon", model.type().addon())
              .put("type", model.type().name())
              .put("id", key)
              .put("version", version);
      Row row = visible.get(key);
      batch
          .announcements()
          .send(
              Message.document(
                  model.id() + "/" + key,
                  row == null || behavior == null
                      ? document.put("deleted", true)
                      : behavior.describe(row, document)));
    }
  }

  private ObjectNode describe(Row row, ObjectNode document) {
    ContentType type = row.model().type();
    String heading = title == null ? "" : row.words(title, Translations.FIRST);
    Stream<Column> columns =
        body.isEmpty()
            ? type.columns().values().stream()
                .filter(column -> isProse(column) && row.shows(column) && !isSlug(row, column))
            : body.stream().map(type::column);
    String text =
        columns
            .flatMap(column -> texts(row, column))
            .filter(each -> !each.equals(row.title(Translations.FIRST)))
            .collect(Collectors.joining("\n"));
    return document
        .put(
            "title",
            PlainText.cut(heading.isBlank() ? row.title(Translations.FIRST) : heading, MAX_TITLE))
        .put("body", PlainText.cut(text, MAX_BODY))
        .put("link", Sluggable.linkTo(row))
        .put("date", Publishable.date(row))
        .set("access", Json.read(Json.write(type.read()), JsonNode.class));
  }

  private static boolean isProse(Column column) {
    return column.kind().isLong()
        || Set.of(Kind.VARCHAR, Kind.SHORT_TEXT, Kind.SHORT_TRANS).contains(column.kind());
  }

  private static boolean isSlug(Row row, Column column) {
    return row.model()
        .behavior(Sluggable.class)
        .filter(slugs -> slugs.column().equals(column.name()))
        .isPresent();
  }

  /** A translated column gives all of its languages. */
  private static Stream<String> texts(Row row, Column column) {
    return column.storage() == Kind.Storage.TRANSLATED
        ? row.get(column.name()).valueStream().map(JsonNode::asText)
        : Stream.of(PlainText.of(column, row.get(column.name()), Translations.FIRST));
  }
}
