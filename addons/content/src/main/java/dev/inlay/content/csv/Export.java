package dev.inlay.content.csv;

import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Reads;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Selection;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.sql.Waiting;
import io.vertx.core.http.HttpServerResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Writes a list as CSV. */
public final class Export {
  private static final Duration SILENCE = Duration.ofSeconds(60);

  /** The characters that a page of rows should come to, so that wide rows come in small pages. */
  private static final int PAGE_TEXT = 1 << 20;

  private static final int MAX_PAGE = 2_000;

  private Export() {}

  public static Reply of(Reads reads, Selection selection) {
    List<Heading> headings = headings(reads, selection.scope());
    return new Reply(200, response -> write(reads, selection, headings, response.setChunked(true)))
        .with("content-type", "text/csv; charset=utf-8")
        .named("attachment", selection.scope().type().presentation().module() + ".csv");
  }

  private static List<Heading> headings(Reads reads, Scope scope) {
    List<Heading> headings = new ArrayList<>();
    for (Column column : scope.columns()) {
      if (column.storage() == Kind.Storage.TRANSLATED) {
        Set<String> languages = new TreeSet<>(Set.of(scope.viewer().language()));
        languages.addAll(
            reads
                .sql()
                .texts(
                    scope
                        .from(List.of())
                        .within(
                            "select distinct jsonb_object_keys("
                                + scope.column(column.name())
                                + ")",
                            "")));
        languages.forEach(language -> headings.add(new Heading(column, language)));
      } else {
        headings.add(new Heading(column, null));
      }
    }
    return headings;
  }

  private static void write(
      Reads reads, Selection selection, List<Heading> headings, HttpServerResponse response) {
    // Without the mark, Excel reads UTF-8 as a legacy code page.
    StringBuilder out = new StringBuilder("\uFEFF");
    line(out, headings.stream().map(Heading::name).toList());
    String cursor = null;
    int size = 20;
    do {
      Reads.Page page = reads.page(selection, cursor, size);
      page.rows()
          .forEach(row -> line(out, headings.stream().map(heading -> cell(heading, row)).toList()));
      Waiting.on(response.write(out.toString()), SILENCE, "The reader");
      size =
          (int)
              Math.max(
                  1,
                  Math.min(
                      MAX_PAGE, Math.min(2L * size, (long) size * PAGE_TEXT / (out.length() + 1))));
      out.setLength(0);
      cursor = page.next();
    } while (cursor != null);
    response.end();
  }

  private static String cell(Heading heading, Row row) {
    return row.get(heading.column().name()).isNumber()
        ? heading.text(row)
        : Cells.guard(heading.text(row));
  }

  /** A cell with a semicolon or a tab is quoted too, as some spreadsheets split on those. */
  static void line(StringBuilder out, List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      boolean quoted = cell.chars().anyMatch(c -> c == '"' || c == ',' || c == ';' || c < ' ');
      out.append(i == 0 ? "" : ",").append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }
    out.append("\r\n");
  }
}
