package dev.inlay.content.migration;

import static java.util.Objects.requireNonNull;

import dev.inlay.content.migration.Table.Form;
import dev.inlay.content.migration.Table.Rule;
import dev.inlay.content.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the tables that a database has with those that it should have. */
public final class Planner {
  /** The tables in which rows of any type have records, under the type's id. */
  static final List<String> RECORDS = List.of("inlay_history", "inlay_slugs", "inlay_files");

  private final Plan plan = new Plan();
  private final Map<String, Table> wanted = new LinkedHashMap<>();

  /** What each wanted table is now, by the id that it will have. */
  private final Map<String, Table> kept = new LinkedHashMap<>();

  private final List<Table> dropped;

  private Planner(List<Table> have, List<Table> want) {
    want.forEach(table -> wanted.put(table.id(), table));
    dropped = new ArrayList<>(have);
    want.forEach(table -> keep(table, table.id()));
    want.forEach(table -> keep(table, table.formerly()));
  }

  public static Plan plan(List<Table> have, List<Table> want) {
    Planner planner = new Planner(have, want);
    // References go first, as they lean on keys.
    planner.dropRules(Form.REFERENCE);
    planner.dropped.forEach(planner::drop);
    List.of(Form.INDEX, Form.UNIQUE, Form.KEY).forEach(planner::dropRules);
    planner.rename();
    want.forEach(planner::shape);
    for (Form form : Form.values()) {
      want.forEach(table -> planner.addRules(table, form));
    }
    return planner.plan;
  }

  private void keep(Table table, @Nullable String id) {
    for (Table old : List.copyOf(dropped)) {
      if (old.id().equals(id) && kept.putIfAbsent(table.id(), old) == null) {
        dropped.remove(old);
      }
    }
  }

  private void dropRules(Form form) {
    kept.forEach(
        (id, old) ->
            missing(old, wanted.get(id), form).forEach(rule -> plan.add(dropping(old, rule))));
  }

  private static String dropping(Table table, Rule rule) {
    return rule.form() == Form.INDEX || rule.form() == Form.UNIQUE
        ? "drop index " + rule.name()
        : "alter table " + table.quoted() + " drop constraint " + rule.name();
  }

  private static Stream<Rule> missing(Table from, @Nullable Table in, Form form) {
    return from.rules().stream()
        .filter(rule -> rule.form() == form && (in == null || !in.rules().contains(rule)));
  }

  private void drop(Table table) {
    plan.doubts()
        .add(
            new Plan.Doubt(
                table.quoted(), "true", "Every row of " + table.id() + " is deleted.", true));
    plan.add("drop table " + table.quoted() + " cascade");
    String owned = " where type = " + Statement.literal(table.id());
    plan.add("delete from inlay_history" + owned);
    plan.add("delete from inlay_slugs" + owned);
    plan.add("update inlay_files set expires = now()" + owned);
  }

  /** A table whose new name is still another's goes by a spare name, so that two can swap. */
  private void rename() {
    Set<String> taken = kept.values().stream().map(Table::name).collect(Collectors.toSet());
    List<String> later = new ArrayList<>();
    kept.forEach(
        (id, old) -> {
          Table table = requireNonNull(wanted.get(id));
          if (!old.name().equals(table.name())) {
            String next =
                taken.contains(table.name()) ? "inlay_spare_" + later.size() : table.name();
            plan.add("alter table " + old.quoted() + " rename to " + Statement.name(next));
            if (!next.equals(table.name())) {
              later.add("alter table " + next + " rename to " + table.quoted());
            }
          }
          if (!old.id().equals(id)) {
            String change =
                " set type = "
                    + Statement.literal(id)
                    + " where type = "
                    + Statement.literal(old.id());
            RECORDS.forEach(records -> plan.add("update " + records + change));
          }
        });
    later.forEach(plan::add);
  }

  private void shape(Table table) {
    Table old = kept.get(table.id());
    if (old == null) {
      plan.add(
          table.slots().stream()
              .map(Table.Slot::definition)
              .collect(Collectors.joining(", ", "create table " + table.quoted() + " (", ")")));
    } else {
      new Alterations(old, table, plan).derive();
    }
  }

  private void addRules(Table table, Form form) {
    missing(table, kept.get(table.id()), form).forEach(rule -> plan.add(adding(table, rule)));
  }

  private String adding(Table table, Rule rule) {
    String columns =
        rule.columns().stream().map(Statement::name).collect(Collectors.joining(", ", " (", ")"));
    String constraint = "alter table " + table.quoted() + " add constraint " + rule.name();
    return switch (rule.form()) {
      case KEY -> constraint + " primary key" + columns;
      case UNIQUE -> "create unique index " + rule.name() + " on " + table.quoted() + columns;
      case INDEX -> "create index " + rule.name() + " on " + table.quoted() + columns;
      case REFERENCE ->
          "%s foreign key%s references %s on delete %s deferrable"
              .formatted(
                  constraint,
                  columns,
                  requireNonNull(wanted.get(rule.target())).quoted(),
                  rule.action());
    };
  }
}
