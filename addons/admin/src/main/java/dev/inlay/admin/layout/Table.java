package dev.inlay.admin.layout;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.actions;
import static dev.inlay.admin.layout.Widgets.empty;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Rows of a list from the API. On a narrow screen each row becomes a card. */
public final class Table {
  private static final int PAGE_SIZE = 50;

  private record Column(Text heading, Function<JsonNode, Node> cell, String selector) {}

  private final List<Column> columns = new ArrayList<>();
  private final Text whenEmpty;

  public Table(Text whenEmpty) {
    this.whenEmpty = whenEmpty;
  }

  public Table column(Text heading, Function<JsonNode, Node> cell) {
    columns.add(new Column(heading, cell, "td"));
    return this;
  }

  public Table column(Text heading, String key) {
    return column(heading, row -> text(row.path(key)));
  }

  public Table tools(Function<JsonNode, Node> cell) {
    columns.add(new Column(say("ACTIONS"), cell, "td.adm-tools"));
    return this;
  }

  public Node of(List<JsonNode> rows) {
    if (rows.isEmpty()) {
      return empty(whenEmpty);
    }
    Tag head =
        tag("tr", columns.stream().map(column -> tag("th", column.heading()).with("scope", "col")));
    return tag("table.adm-table", tag("thead", head), tag("tbody", rows.stream().map(this::row)));
  }

  /** One page of a list, at the visit's cursor, with links to the first page and the next. */
  public Node paged(Visit visit, Address list) {
    JsonNode page =
        visit.api().get(list.with("limit", PAGE_SIZE).with("cursor", visit.param("cursor")));
    return withPager(visit, Trees.list(page.path("items")), Trees.text(page, "next"));
  }

  /** The same for a list that is all here, whose cursor counts rows. */
  public Node paged(Visit visit, List<JsonNode> rows) {
    int from =
        visit.param("cursor").matches("[0-9]{1,9}")
            ? Math.min(rows.size(), Integer.parseInt(visit.param("cursor")))
            : 0;
    int to = Math.min(rows.size(), from + PAGE_SIZE);
    return withPager(visit, rows.subList(from, to), to < rows.size() ? Integer.toString(to) : "");
  }

  private Node withPager(Visit visit, List<JsonNode> rows, String next) {
    return Node.of(
        of(rows),
        actions(
            quiet(visit.here().with("cursor", ""), say("FIRST_PAGE"))
                .onlyIf(!visit.param("cursor").isEmpty()),
            quiet(visit.here().with("cursor", next), say("NEXT_PAGE")).onlyIf(!next.isEmpty())));
  }

  private Node row(JsonNode row) {
    return tag(
        "tr",
        columns.stream()
            .map(
                column ->
                    tag(column.selector(), tag("div", column.cell().apply(row)))
                        .with("data-label", column.heading())));
  }
}
