package dev.inlay.content.schema;

import static dev.inlay.content.Schemas.*;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.inlay.content.catalog.Catalog;
import dev.inlay.content.migration.Planner;
import dev.inlay.content.migration.Table;
import dev.inlay.content.schema.Column.Flag;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SchemaReaderTest {
  private static final String TOPIC =
      "Topic: {tableName: forum_topic, columns: {id: , title: varchar(80), locked: {type: boolean, default: false}, created_at: }}";

  @Test
  void bareAndShortColumnsMeanTheObvious() {
    ContentType topic = topic(TOPIC, "{}");
    assertThat(topic.keyColumn().kind()).isEqualTo(Kind.AUTO);
    assertThat(topic.column("title").sqlType()).isEqualTo("varchar(80)");
    assertThat(topic.column("title").is(Flag.REQUIRED)).isFalse();
    assertThat(topic.column("created_at").is(Flag.READ_ONLY)).isTrue();
    assertThat(topic.read()).isEqualTo(Access.only("administrators"));
  }

  @Test
  void marksChooseTheKeyAndAllowNull() {
    ContentType one =
        topic("Topic: {columns: {code: '*ID_TEXT', a: Short_Text, b: '?email'}}", "{}");
    assertThat(one.key()).isEqualTo("code");
    assertThat(one.column("a").is(Flag.REQUIRED)).isTrue();
    assertThat(one.column("b").is(Flag.REQUIRED)).isFalse();
    ContentType two = topic("Topic: {columns: {a: '*member', b: '*group'}}", "{}");
    assertThat(two.key()).isEqualTo("id");
    assertThat(two.indexes()).containsExactly(new Index(List.of("a", "b"), true));
  }

  @Test
  void anOverrideMergesKeyByKeyAndEachPartHasItsOrigin() {
    String override =
        "Topic: {tableName: threads, behaviors: [paranoid], columns: {email: email, locked: {default: true}}}";
    ContentType topic = topic(TOPIC, override);
    assertThat(topic.table()).isEqualTo("threads");
    assertThat(topic.column("locked").kind()).isEqualTo(Kind.BOOLEAN);
    assertThat(topic.column("locked").fallback()).isEqualTo(BooleanNode.TRUE);
    assertThat(requireNonNull(catalog(TOPIC, override).schemas().get("forum")).origins())
        .containsEntry("Topic.tableName", "override")
        .containsEntry("Topic.columns.email", "override")
        .containsEntry("Topic.columns.locked", "addon")
        .containsEntry("Topic.columns.locked.default", "override")
        .containsEntry("Topic.columns.deleted_at", "behavior:paranoid");
  }

  @Test
  void anOverrideFollowsDeclaredRenames() {
    ContentType topic =
        topic(
            "Topic: {renamedFrom: Thread, columns: {subject: {type: short_text, renamedFrom: title}}}",
            "Thread: {columns: {title: {default: x}}}");
    assertThat(topic.columns()).containsOnlyKeys("id", "subject");
    assertThat(topic.column("subject").fallback()).isEqualTo(TextNode.valueOf("x"));
  }

  @Test
  void faultsAreBlamedOnTheDocumentThatHasThem() {
    assertThat(
            faults(
                () ->
                    catalog(
                        "Topic: {columns: {a: blob, 'b c': integer, xmin: integer}}",
                        "Topic: {tableName: 'a;b', behaviors: {odd: }}")))
        .containsExactlyInAnyOrder(
            "schema.objects.Topic.columns.a.type",
            "schema.objects.Topic.columns.b c",
            "schema.objects.Topic.columns.xmin",
            "override.objects.Topic.tableName",
            "override.objects.Topic.behaviors.odd");
    assertThat(faults(() -> catalog(TOPIC, "Post: {}"))).containsExactly("override.objects.Post");
    assertThat(faults(() -> column("{foreignClass: shop.Item}")))
        .containsExactly("schema.objects.Topic.columns.c.foreignClass");
  }

  @Test
  void aClashNamesBothSides() {
    String override = "Topic: {columns: {email: email}}";
    Declaration before = declare(TOPIC, override);
    assertThatThrownBy(
            () ->
                Clashes.check(
                    before, declare("Topic: {columns: {email: integer}}", override), "2.0.0"))
        .hasMessageContainingAll(
            "override.objects.Topic.columns.email", "\"email\"", "forum 2.0.0", "integer");
    assertThatThrownBy(
            () -> Clashes.check(before, declare("Post: {columns: {id: }}", override), "2.0.0"))
        .hasMessageContaining("removes the object Topic");
    Clashes.check(before, declare("Topic: {columns: {email: EMAIL}}", override), "2.0.0");
  }

  @Test
  void anyDamageToASchemaIsReadOrRefusedAndNeverCrashes() {
    Random random = new Random(6);
    List<String> junk =
        List.of(
            "null",
            "1",
            "true",
            "false",
            "\"\"",
            "\"a\\\"b\"",
            "\"*?auto(9,9)\"",
            "[]",
            "[1]",
            "[\"title\"]",
            "{}",
            "{\"type\":[]}");
    String whole =
        "Topic: {sort: title, title: title, access: {read: public}, indexes: {i: [title]}, columns: {id: , title: {type: 'decimal(5,2)', default: 1},"
            + " up: {foreignClass: Topic, onDelete: setnull}}, behaviors: {sluggable: {from: title}, searchable: {body: [title]}, publishable: {}, ownable: {managers: [a]}}}";
    int refused = 0;
    for (int round = 0; round < 2_000; round++) {
      JsonNode objects = Documents.parse(whole);
      ObjectNode at = (ObjectNode) objects;
      String key = "Topic";
      while (at.get(key) instanceof ObjectNode inner && !inner.isEmpty() && random.nextInt(5) > 0) {
        at = inner;
        key = Nodes.names(at).get(random.nextInt(at.size()));
      }
      at.set(key, Nodes.parse(junk.get(random.nextInt(junk.size()))));
      try {
        Catalog catalog =
            round % 2 == 0 ? catalog(objects.toString(), "{}") : catalog(whole, objects.toString());
        Planner.plan(
            List.of(),
            catalog.types().values().stream()
                .map(type -> Table.of(type, catalog.types()))
                .toList());
      } catch (ProblemException expected) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1_000, 1_990);
  }
}
