package dev.inlay.content;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.behavior.Supplied;
import dev.inlay.content.catalog.Catalog;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Declaration;
import dev.inlay.content.schema.Nodes;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;
import java.util.Map;

/** Builds catalogs from YAML, with no database. */
public final class Schemas {
  private Schemas() {}

  /** Each text is what stands under {@code objects}. */
  public static Declaration declare(String objects, String override) {
    return new Declaration(
        "forum", document(objects), document(override), List.of("news"), Nodes.object());
  }

  private static ObjectNode document(String objects) {
    return Nodes.object().set("objects", Documents.parse(objects));
  }

  public static Catalog catalog(String objects, String override) {
    return Catalog.of(
        "1",
        Map.of("forum", new Catalog.Entry(declare(objects, override), true)),
        (addon, behavior, token, body) -> new Supplied.Reply(502, body));
  }

  /** The type {@code Topic}. */
  public static ContentType topic(String objects, String override) {
    return catalog(objects, override).models().named("forum", "Topic").type();
  }

  /** A column with this definition. */
  public static Column column(String definition) {
    return topic("Topic: {columns: {c: " + definition + "}}", "{}").column("c");
  }

  /** The fields that a refusal names. */
  public static List<String> faults(Runnable refused) {
    return org.assertj.core.api.Assertions.catchThrowableOfType(
            ProblemException.class, refused::run)
        .problem()
        .errors()
        .stream()
        .map(Fault::field)
        .toList();
  }
}
