package dev.inlay.content.screen;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.behavior.Paranoid;
import dev.inlay.content.behavior.Publishable;
import dev.inlay.content.behavior.Versionable;
import dev.inlay.content.csv.Export;
import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Reads;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Selection;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.PlainText;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A type's rows in the CMS zone. The session keeps each list's sort and filter. */
record ListScreen(Visit visit) {
  private static final int PAGE = 25;
  private static final int MAX_COLUMNS = 5;
  private static final int MAX_REMEMBERED = 500;

  Reply export() {
    return Export.of(visit.reads(), visit.select(visit.listQuery(visit.call().query())));
  }

  Reply show() {
    Query asked = visit.call().query();
    Query query = asked.pairs().isEmpty() ? remembered() : visit.listQuery(asked);
    String cursor = asked.first("cursor");
    Selection selection = visit.select(query);
    Reads.Page page = visit.reads().page(selection, cursor, PAGE);
    Model model = visit.model();
    String here = Links.cms(model, "browse");
    String sort = requireNonNullElse(query.first("sort"), visit.presentation().sort());
    View view =
        new View(visit, "manage")
            .put("q", query.first("q"))
            .put("sort", sort)
            .put(
                "clear",
                query.without("sort"::equals).pairs().isEmpty()
                    ? null
                    : Links.with(here, Query.EMPTY.with("sort", sort)))
            .put("export", Links.with(Links.cms(model, "export"), query))
            .put(
                "check",
                model.type().columnsOf(Kind.URLPATH).isEmpty() ? null : Links.cms(model, "links"))
            .put(
                "next",
                page.next() == null ? null : Links.with(here, query.with("cursor", page.next())))
            .put(
                "first",
                cursor == null
                    ? null
                    : Links.with(here, query.pairs().isEmpty() ? query.with("sort", sort) : query));
    List<Column> columns = columns(selection.scope());
    columns.forEach(
        column ->
            heading(view.data().withArrayProperty("columns").addObject(), column, query, sort));
    filters(view.data().putArray("filters"), selection.scope(), query);
    List<ObjectNode> shown = new Display(visit, new View(visit, "manage")).of(page.rows(), false);
    ArrayNode rows = view.data().putArray("rows");
    for (int i = 0; i < shown.size(); i++) {
      row(rows.addObject(), page.rows().get(i), shown.get(i), columns);
    }
    String kept = query.suffix();
    ObjectNode session =
        Nodes.object()
            .put(
                sessionKey(),
                kept.isEmpty() || kept.length() > MAX_REMEMBERED ? null : kept.substring(1));
    Reply reply = view.screen(200, visit.plural());
    return asked.pairs().isEmpty()
        ? reply
        : reply.with(InlayHeaders.SESSION, Percent.encode(session.toString()));
  }

  private String sessionKey() {
    return "list." + visit.model().type().name();
  }

  /** What no longer fits the schema is forgotten. */
  private Query remembered() {
    try {
      JsonNode session =
          Documents.parseJson(
              Percent.decode(requireNonNullElse(visit.call().header(InlayHeaders.SESSION), "{}")));
      Query query = visit.listQuery(Query.parse(session.path(sessionKey()).textValue()));
      visit.select(query);
      return query;
    } catch (ProblemException outdated) {
      return Query.EMPTY;
    }
  }

  private List<Column> columns(Scope scope) {
    Model model = visit.model();
    String sort = visit.presentation().sort().replaceFirst("^-", "");
    return Stream.of(
            Stream.of(model.type().column(visit.presentation().title())),
            model
                .behavior(Publishable.class)
                .map(behavior -> model.type().column(behavior.statusColumn()))
                .stream(),
            Stream.of(model.type().column(sort)),
            scope.columns().stream()
                .filter(
                    column ->
                        column.isSortable()
                            && !column.is(Column.Flag.PRIVATE)
                            && Display.isContent(model, column)))
        .flatMap(some -> some)
        .distinct()
        .limit(MAX_COLUMNS)
        .toList();
  }

  private void heading(ObjectNode heading, Column column, Query query, String sort) {
    String name = column.name();
    Query sorted =
        query.without("sort"::equals).with("sort", sort.equals(name) ? "-" + name : name);
    heading
        .put("label", visit.translate(column.label()))
        .put(
            "link",
            column.isSortable() ? Links.with(Links.cms(visit.model(), "browse"), sorted) : null)
        .put(
            "order",
            sort.equals(name) ? "ascending" : sort.equals("-" + name) ? "descending" : null);
  }

  private void filters(ArrayNode filters, Scope scope, Query query) {
    for (Column column : scope.columns()) {
      Map<String, String> choices = Controls.choices(visit, column, null);
      if (!choices.isEmpty() && !Selection.isReserved(column.name())) {
        filters.add(
            filter(
                column.name(),
                visit.translate(column.label()),
                visit.say("FILTER_ANY"),
                choices,
                query));
      }
    }
    if (visit.model().behavior(Paranoid.class).isPresent()) {
      filters.add(
          filter(
              Paranoid.PARAMETER,
              visit.say("FILTER_DELETED"),
              visit.say("FILTER_HIDDEN"),
              new TreeMap<>(
                  Map.of(
                      "only", visit.say("FILTER_ONLY"), "include", visit.say("FILTER_INCLUDED"))),
              query));
    }
  }

  private static ObjectNode filter(
      String name, String label, String blank, Map<String, String> choices, Query query) {
    return Nodes.object()
        .put("name", name)
        .put("label", label)
        .put("blank", blank)
        .set("options", Controls.options(choices, query.first(name)));
  }

  private void row(ObjectNode out, Row row, ObjectNode shown, List<Column> columns) {
    boolean deleted =
        visit.model().behavior(Paranoid.class).filter(behavior -> behavior.marks(row)).isPresent();
    out.put("title", PlainText.cut(shown.path("title").asText(), 120));
    ArrayNode cells = out.putArray("cells");
    columns.stream()
        .skip(1)
        .forEach(
            column ->
                cells.add(
                    PlainText.cut(
                        shown.path("field").path(column.name()).path("text").asText(""), 80)));
    if (deleted) {
      out.put("restore", Links.cms(row, "run") + ":undelete")
          .put("destroy", Links.cms(row, "delete"));
    } else if (row.changeable()) {
      List.of("edit", "preview", "delete")
          .forEach(screen -> out.put(screen, Links.cms(row, screen)));
      out.put(
          "history",
          visit.model().behavior(Versionable.class).isPresent() ? Links.cms(row, "history") : null);
    }
  }
}
