package dev.inlay.content.behavior;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Behavior;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Write;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Times;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Notes when a row was made, and when it was last changed. */
public record Timestampable(@Nullable String created, @Nullable String updated)
    implements Behavior {
  private static final String CREATED = "created_at";
  private static final String UPDATED = "updated_at";

  static Timestampable of(Parameters parameters) {
    parameters.allowing("created", "updated");
    return new Timestampable(
        parameters.name("created", CREATED), parameters.name("updated", UPDATED));
  }

  /** For a type that has a bare {@code created_at} or {@code updated_at}. */
  static Optional<Timestampable> implied(ContentType type) {
    Timestampable implied = new Timestampable(bare(type, CREATED), bare(type, UPDATED));
    return type.behaviors().containsKey("timestampable")
            || (implied.created == null && implied.updated == null)
        ? Optional.empty()
        : Optional.of(implied);
  }

  private static @Nullable String bare(ContentType type, String name) {
    Column column = type.columns().get(name);
    return column != null
            && column.is(Column.Flag.READ_ONLY)
            && column.storage() == Kind.Storage.TIME
        ? name
        : null;
  }

  /** When a row last changed, or else was made; null if it doesn't say. */
  public static @Nullable String modified(Row row) {
    return row.model()
        .behavior(Timestampable.class)
        .flatMap(
            times ->
                Stream.of(times.updated, times.created)
                    .filter(Objects::nonNull)
                    .map(column -> row.get(column).textValue())
                    .filter(Objects::nonNull)
                    .findFirst())
        .orElse(null);
  }

  @Override
  public ObjectNode columns() {
    ObjectNode columns = Nodes.object();
    Stream.of(created, updated)
        .filter(Objects::nonNull)
        .forEach(
            column -> columns.putObject(column).put("type", "timestamp").put("readOnly", true));
    return columns;
  }

  @Override
  public void beforeSave(Write write) {
    String now = Times.now().toString();
    if (created != null && write.before() == null) {
      write.row().put(created, now);
    }
    if (updated != null) {
      write.row().put(updated, now);
    }
  }
}
