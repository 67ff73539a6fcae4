package dev.inlay.content.migration;

import static dev.inlay.content.Schemas.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.content.catalog.Catalog;
import dev.inlay.contracts.json.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final String FORUM =
      "{Topic: {columns: {id: , title: varchar(80)}}, Post: {columns: {topic_id: {foreignClass: Topic, onDelete: cascade}}}}";

  private static List<Table> tables(String objects, String override) {
    Catalog catalog = catalog(objects, override);
    return catalog.types().values().stream()
        .map(type -> Json.read(Json.write(Table.of(type, catalog.types())), Table.class))
        .toList();
  }

  private static Plan change(String from, String to) {
    return Planner.plan(
        tables("Topic: {columns: {" + from + "}}", "{}"),
        tables("Topic: {columns: {" + to + "}}", "{}"));
  }

  @Test
  void theSameSchemaNeedsNothing() {
    assertThat(Planner.plan(tables(FORUM, "{}"), tables(FORUM, "{}")).statements()).isEmpty();
  }

  @Test
  void renamingATableIsOneStatementAndNewReferencesFollowIt() {
    List<Table> renamed = tables(FORUM, "Topic: {tableName: threads}");
    assertThat(Planner.plan(tables(FORUM, "{}"), renamed).statements())
        .containsExactly("alter table \"forum_topic\" rename to \"threads\"");
    assertThat(Planner.plan(List.of(), renamed).statements())
        .last()
        .asString()
        .contains("references \"threads\" on delete cascade");
  }

  @Test
  void aDeclaredRenameKeepsTheColumnAndAnUndeclaredOneIsALoss() {
    Plan declared = change("a: integer", "b: {type: integer, renamedFrom: a}");
    assertThat(declared.statements().get(0)).endsWith("rename column \"a\" to \"b\"");
    assertThat(declared.doubts()).isEmpty();
    assertThat(change("a: integer", "b: integer").doubts())
        .extracting(Plan.Doubt::condition)
        .containsExactly("\"a\" is not null");
  }

  @Test
  void onlyAConversionThatCanLoseSomethingIsDoubted() {
    assertThat(change("a: integer", "a: bigint").doubts()).isEmpty();
    assertThat(change("a: short_text", "a: short_trans").doubts()).isEmpty();
    assertThat(change("a: short_trans", "a: short_text").doubts()).hasSize(1);
    assertThat(change("a: varchar(80)", "a: varchar(8)").doubts()).hasSize(1);
  }

  @Test
  void aRequiredColumnWithNothingToFillItCannotBeConfirmed() {
    assertThat(change("a: integer", "a: integer, b: time").doubts())
        .extracting(Plan.Doubt::confirmable)
        .containsExactly(false);
    assertThat(change("a: integer", "a: integer, b: email").doubts()).isEmpty();
  }

  @Test
  void aDefaultStaysText() {
    assertThat(
            change("a: varchar(80)", "a: {type: varchar(80), default: \"it's \\\\ ?\"}")
                .statements())
        .singleElement()
        .asString()
        .endsWith("set default E'it''s \\\\ ?'");
  }
}
