package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges and checks an addon's schema. */
public final class SchemaReader {
  private static final int MAX_OBJECTS = 100;

  private SchemaReader() {}

  /** Throws a 422 with every fault, each under the document that it is in. */
  public static Schema read(Declaration declaration, Additions additions) {
    ObjectNode own = LongForm.objects(declaration.schema());
    ObjectNode site = Merge.following(own, declaration.override());
    checkOutlines(declaration, own, site);
    Map<String, String> origins = new LinkedHashMap<>();
    ObjectNode merged = Nodes.object().set("objects", Merge.of(own, site, origins));
    Field root = Field.root(merged);
    List<ContentType> types = new ArrayList<>();
    root.get("objects")
        .entries()
        .forEach(
            (name, object) ->
                types.add(new ObjectReader(declaration, name, object, origins).read(additions)));
    try {
      root.check();
    } catch (ProblemException refused) {
      throw new ProblemException(
          Problem.of(
              422,
              refused.problem().errors().stream().map(fault -> blame(fault, origins)).toList()));
    }
    return new Schema(types, merged, origins);
  }

  private static void checkOutlines(Declaration declaration, ObjectNode own, ObjectNode site) {
    ObjectNode both = Nodes.object();
    both.set("schema", declaration.schema());
    both.set("override", declaration.override());
    Field root = Field.root(both);
    Field objects = root.get("schema").allowing("objects").get("objects");
    if (objects.entries().size() > MAX_OBJECTS) {
      objects.fault("at most " + MAX_OBJECTS + " objects");
    }
    objects.entries().values().stream()
        .filter(object -> !object.node().isObject())
        .forEach(object -> object.fault("an object with columns"));
    root.get("override")
        .allowing("objects")
        .get("objects")
        .entries()
        .forEach(
            (name, object) -> {
              object.entries();
              if (site.has(name) && !own.has(name)) {
                object.fault(
                    "an object of "
                        + declaration.addon()
                        + ": "
                        + String.join(", ", Nodes.names(own)));
              }
            });
    root.check();
  }

  private static Fault blame(Fault fault, Map<String, String> origins) {
    String path = fault.field().replaceFirst("^objects\\.", "").replaceAll("\\[\\d+]", "");
    while (!origins.containsKey(path) && path.contains(".")) {
      path = path.substring(0, path.lastIndexOf('.'));
    }
    String document = Merge.OVERRIDE.equals(origins.get(path)) ? "override." : "schema.";
    return new Fault(document + fault.field(), fault.value(), fault.expected());
  }
}
