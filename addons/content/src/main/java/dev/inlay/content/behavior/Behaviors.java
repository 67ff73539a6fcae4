package dev.inlay.content.behavior;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Behavior;
import dev.inlay.content.row.Model;
import dev.inlay.content.schema.Additions;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Nodes;
import dev.inlay.contracts.json.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Makes behaviours by their names.
 *
 * @param supplied those of other addons, as they declared them, by name
 */
public record Behaviors(JsonNode supplied, Supplied.Caller caller) implements Additions {
  private static final Map<String, Function<Parameters, Behavior>> BUILT_IN =
      new TreeMap<>(
          Map.of(
              "paranoid", Paranoid::new,
              "timestampable", Timestampable::of,
              "sluggable", Sluggable::new,
              "versionable", Versionable::new,
              "publishable", Publishable::new,
              "ownable", Ownable::new,
              "searchable", Searchable::new));

  @Override
  public ObjectNode columnsOf(String name, Field parameters, JsonNode columns) {
    if (!BUILT_IN.containsKey(name) && !supplied.has(name)) {
      List<String> known =
          Stream.concat(BUILT_IN.keySet().stream(), Nodes.names(supplied).stream()).toList();
      parameters.fault("as its name, one of " + String.join(", ", known));
      return Nodes.object();
    }
    return make(name, new Parameters(parameters, columns)).columns();
  }

  /** A type with its behaviours, whose parameters {@link #columnsOf} has checked. */
  public Model model(ContentType type) {
    List<Behavior> behaviors = new ArrayList<>();
    Timestampable.implied(type).ifPresent(behaviors::add);
    type.behaviors()
        .forEach(
            (name, given) ->
                behaviors.add(make(name, new Parameters(Field.root(given), Nodes.object()))));
    return new Model(type, behaviors);
  }

  private Behavior make(String name, Parameters parameters) {
    Function<Parameters, Behavior> builtIn = BUILT_IN.get(name);
    return builtIn != null
        ? builtIn.apply(parameters)
        : new Supplied(name, supplied.path(name), parameters.field().node(), caller);
  }
}
