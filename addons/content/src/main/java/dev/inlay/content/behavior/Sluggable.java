package dev.inlay.content.behavior;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Behavior;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Write;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.sql.Sql;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row a readable address. One that it has had stays its own, and leads to the new one.
 */
public final class Sluggable implements Behavior {
  private static final int NUMBERED_TRIES = 20;

  private final String column;
  private final @Nullable String source;

  Sluggable(Parameters parameters) {
    column = parameters.allowing("column", "from").name("column", "slug");
    source = parameters.existing("from");
  }

  public String column() {
    return column;
  }

  /** What stands for a row in an address: its slug if it has one, else its key. */
  public static String nameOf(Row row) {
    return row.model()
        .behavior(Sluggable.class)
        .map(slugs -> row.get(slugs.column).textValue())
        .orElseGet(row::key);
  }

  /** The page-link, without its scheme, of a row's screen. */
  public static String linkTo(Row row) {
    return row.model().link("view") + ":" + Percent.encode(nameOf(row));
  }

  /** The key of the row that has, or had, a slug; else the name itself. */
  public static String keyOf(Sql sql, Model model, String name) {
    if (model.behavior(Sluggable.class).isEmpty() || name.indexOf('\0') >= 0) {
      return name;
    }
    return sql
        .texts("select row_id from inlay_slugs where type = ? and slug = ?", model.id(), name)
        .stream()
        .findFirst()
        .orElse(name);
  }

  @Override
  public ObjectNode columns() {
    return Nodes.object()
        .set(
            column,
            Nodes.object()
                .put("type", "?short_text")
                .put("unique", true)
                .put("description", "The end of its address. Leave it empty to have one made."));
  }

  @Override
  public void beforeSave(Write write) {
    String from = requireNonNullElse(source, write.model().type().presentation().title());
    String given = write.row().path(column).asText("");
    String made = stem(write, write.result().words(from, Translations.FIRST));
    Row before = write.before();
    if (write.changes(column) && !given.isBlank()) {
      write.row().put(column, chosen(write, given));
    } else if (given.isBlank()
        || (before != null
            && follows(write, given, before.words(from, Translations.FIRST), made))) {
      write.row().put(column, free(write, made));
    }
  }

  /** A slug that was made from the title changes with it. One that was chosen stays. */
  private static boolean follows(Write write, String slug, String oldTitle, String made) {
    String old = stem(write, oldTitle);
    return !old.equals(made) && slug.matches(Pattern.quote(old) + "(-[0-9]+)?");
  }

  /** A slug of digits alone would be taken for a key. */
  private static String stem(Write write, String title) {
    String slug = Slugs.of(title);
    String kind = Slugs.of(write.model().type().name());
    return slug.isEmpty()
        ? kind
        : slug.matches("[0-9e-]+") && write.model().keyOf(slug) != null ? kind + "-" + slug : slug;
  }

  private String chosen(Write write, String given) {
    String slug = stem(write, given);
    if (!isFree(write, slug)) {
      throw new ProblemException(
          409, new Fault(column, given, "a slug that no other row has, or has had"));
    }
    return slug;
  }

  private static String free(Write write, String stem) {
    String slug = stem;
    for (int number = 2; !isFree(write, slug); number++) {
      slug =
          stem
              + "-"
              + (number <= NUMBERED_TRIES
                  ? number
                  : ThreadLocalRandom.current().nextInt(100_000, 1_000_000));
    }
    return slug;
  }

  /** It takes the slug too, and so waits for any other transaction that is after the same one. */
  private static boolean isFree(Write write, String slug) {
    Sql sql = write.batch().sql();
    return sql.run(
                "insert into inlay_slugs values (?, ?, ?) on conflict do nothing",
                write.model().id(),
                slug,
                write.key())
            == 1
        || (write.before() != null && keyOf(sql, write.model(), slug).equals(write.key()));
  }

  @Override
  public void afterSave(Write write) {
    if (write.changes(column) && write.row().hasNonNull(column)) {
      write
          .batch()
          .sql()
          .run(
              "insert into inlay_slugs values (?, ?, ?) on conflict (type, slug) do update set row_id = excluded.row_id",
              write.model().id(),
              write.row().get(column).asText(),
              write.key());
    }
  }

  @Override
  public void afterDelete(Write write) {
    if (write.isGone()) {
      write
          .batch()
          .sql()
          .run(
              "delete from inlay_slugs where type = ? and row_id = ?",
              write.model().id(),
              write.key());
    }
  }
}
