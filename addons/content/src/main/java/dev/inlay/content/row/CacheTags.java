package dev.inlay.content.row;

import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Nodes;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tags that join writes to the pages that they change. A page has the tag of each row that it
 * shows. A list also has a tag for rows' coming and going, and one for each column that decides
 * what it holds.
 */
public final class CacheTags {
  private CacheTags() {}

  /** On everything that shows the type. */
  public static String ofType(String id) {
    return "content:" + id;
  }

  public static List<String> ofRow(Row row) {
    return List.of(ofType(row.model().id()), ofKey(row.model(), row.key()));
  }

  public static String ofKey(Model model, String key) {
    return ofType(model.id()) + ":" + Percent.encode(key);
  }

  public static String ofColumn(Model model, String column) {
    return ofType(model.id()) + "/by/" + column;
  }

  /** For a list of all rows, or of those that refer to one parent. */
  public static List<String> ofList(Model model, Query.@Nullable Pair parent) {
    List<String> tags = new ArrayList<>(List.of(ofType(model.id()), members(model, parent)));
    model
        .behaviors()
        .forEach(
            behavior -> behavior.narrowsBy().forEach(column -> tags.add(ofColumn(model, column))));
    return tags;
  }

  private static String members(Model model, Query.@Nullable Pair parent) {
    return ofType(model.id())
        + "/list"
        + (parent == null ? "" : "/" + parent.key() + "/" + Percent.encode(parent.value()));
  }

  static List<String> purgedBy(Write write) {
    Model model = write.model();
    List<String> tags = new ArrayList<>(List.of(ofKey(model, write.key())));
    if (write.action() == Write.Action.UPDATED) {
      write.changed().forEach(column -> tags.add(ofColumn(model, column)));
      return tags;
    }
    tags.add(members(model, null));
    for (Column column : model.type().references()) {
      String parent = Nodes.text(write.row().path(column.name()));
      if (parent != null) {
        tags.add(members(model, new Query.Pair(column.name(), parent)));
      }
    }
    return tags;
  }
}
