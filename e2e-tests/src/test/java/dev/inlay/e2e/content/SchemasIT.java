package dev.inlay.e2e.content;

import static dev.inlay.e2e.content.Types.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Stack;
import org.junit.jupiter.api.Test;

class SchemasIT {
  private static final String FORUM =
      """
      Forum:
        access: { read: public, write: [administrators] }
        columns: { id: null, name: varchar(255) }
      Topic:
        tableName: forum_topic
        access: { read: public, write: [editors] }
        columns:
          id:
          title: varchar(255)
          is_locked: { type: boolean, default: false }
          forum_id: { type: integer, foreignClass: Forum, onDelete: cascade }
          created_at:
          # more
      Post:
        access: { read: public, write: member }
        columns:
          id:
          body: longvarchar
          topic_id: { type: integer, foreignClass: Topic, onDelete: cascade }
      """;

  @Test
  void aSitesOverrideAndEveryRowSurviveAnUpgrade() {
    try (Types forum = Types.install("forum", FORUM)) {
      String general = forum.add("Forum", "{'name': 'General'}");
      String topic = forum.add("Topic", "{'title': 'Hello', 'forum_id': " + general + "}");
      forum.add("Post", "{'body': 'First', 'topic_id': " + topic + "}");
      JsonNode before = forum.get(null, "/Topic/" + topic);

      String override =
          "{'Topic': {'tableName': 'site_threads', 'behaviors': {'paranoid': {}}, 'columns': {'email': '?email'}}}";
      assertThat(expect(200, forum.override(override, "?dryRun=true")).path("sql").toString())
          .contains("rename to", "site_threads");
      assertThat(sql("content", "select count(*) from forum_topic")).containsExactly("1");
      expect(200, forum.override(override, ""));
      expect(200, forum.send("editor", "PATCH", "/Topic/" + topic, "{'email': 'a@example.org'}"));

      assertThat(
              expect(409, forum.offer("1.1.0", FORUM.replace("# more", "email: integer"), ""))
                  .path("detail")
                  .asText())
          .contains("override", "forum 1.1.0", "Topic.columns.email");
      expect(
          200,
          forum.offer(
              "1.1.0", FORUM.replace("# more", "views: { type: uinteger, default: 0 }"), ""));

      JsonNode after = forum.get(null, "/Topic/" + topic);
      assertThat(after.properties()).containsAll(before.properties());
      assertThat(after.path("views").asText()).isEqualTo("0");
      assertThat(sql("content", "select email from site_threads")).containsExactly("a@example.org");
      assertThat(forum.get("editor", "").path("origins").path("Topic.tableName").asText())
          .isEqualTo("override");
      assertThat(forum.values("/Post?topic.title=Hello", "body")).containsExactly("First");

      expect(204, forum.as("editor").delete("/Topic/" + topic));
      assertThat(forum.get(null, "/Topic?count=true").path("total").asInt(-1)).isZero();
      assertThat(forum.values("/Post?topic.title=Hello", "body")).isEmpty();
      assertThat(forum.values("/Post?include=topic", "topic")).containsExactly("null");
      assertThat(forum.values("/Topic?deleted=only", "id")).isEmpty();
      expect(200, forum.as("editor").post("/Topic/" + topic + "/undelete"));
      assertThat(forum.values("/Topic", "title")).containsExactly("Hello");

      expect(204, forum.as("admin").delete("/Forum/" + general));
      assertThat(
              sql(
                  "content",
                  "select count(*) from site_threads union all select count(*) from forum_post"))
          .containsExactly("0", "0");
    }
    assertThat(sql("content", "select type from inlay_tables where type like 'forum.%'")).isEmpty();
  }

  @Test
  void dataIsLostOnlyWhenConfirmedAndAFailedMigrationChangesNothing() {
    try (Types shop =
        Types.install(
            "shop", "Item: {columns: {name: varchar(20), code: varchar(20), note: text}}")) {
      shop.add("Item", "{'name': 'Lamp', 'code': 'x1', 'note': 'Bright'}");
      String renamed =
          "Thing: {renamedFrom: Item, columns: {title: {type: short_trans, renamedFrom: name}, code: %s}}";
      assertThat(expect(409, shop.offer("2.0.0", renamed.formatted("varchar(20)"), "")).toString())
          .contains("shop.Thing.note");
      expect(409, shop.offer("2.0.0", renamed.formatted("integer"), "?confirm=true"));
      assertThat(shop.get("admin", "/Item/1").path("note").asText()).isEqualTo("Bright");
      expect(200, shop.offer("2.0.0", renamed.formatted("varchar(20)"), "?confirm=true"));
      assertThat(shop.get("admin", "/Thing/1"))
          .hasToString("{\"id\":1,\"title\":{\"en\":\"Lamp\"},\"code\":\"x1\"}");

      try (Types orders = new Types("orders")) {
        expect(
            201,
            orders.offer(
                "1.0.0",
                "{content: '*', shop: '*'}",
                "Line: {columns: {thing_id: {foreignClass: shop.Thing}}}",
                ""));
        orders.add("Line", "{'thing_id': 1}");
        assertThat(expect(409, shop.as("admin").delete("/Thing/1")).path("detail").asText())
            .contains("orders.Line");
        expect(409, shop.offer("3.0.0", "Other: {columns: {id: }}", "?confirm=true"));
      }
      expect(204, Stack.api().delete("/addons/shop"));
      expect(404, shop.as("admin").get("/Thing/1"));
      expect(201, shop.offer("2.0.0", renamed.formatted("varchar(20)"), ""));
      assertThat(shop.get("admin", "/Thing/1").path("code").asText()).isEqualTo("x1");
    }
  }
}
