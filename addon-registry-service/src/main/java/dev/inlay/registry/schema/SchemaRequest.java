package dev.inlay.registry.schema;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Manifest;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The body of a call to the provider.
 *
 * @param requires the addons whose objects the schema may refer to
 * @param behaviors those that addons supply, by name, each with its {@code addon}
 * @param confirm whether data may be lost
 * @param purge whether a removal drops the tables
 */
public record SchemaRequest(
    Action action,
    String addon,
    String version,
    @Nullable ObjectNode schema,
    @Nullable ObjectNode override,
    List<String> requires,
    ObjectNode behaviors,
    boolean confirm,
    boolean purge) {
  /** What the provider is to do. */
  public enum Action {
    PREVIEW,
    APPLY,
    REMOVE;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A preview of an addon's schema, among the manifests that would then be installed. */
  public static SchemaRequest of(
      Manifest owner, @Nullable ObjectNode override, Collection<Manifest> installed) {
    ObjectNode behaviors = Json.tree(Map.of());
    for (Manifest supplier : installed) {
      if (supplier.behaviors() != null) {
        supplier
            .behaviors()
            .forEachEntry(
                (name, declared) ->
                    behaviors.set(name, Json.tree(declared).put("addon", supplier.name())));
      }
    }
    return new SchemaRequest(
        Action.PREVIEW,
        owner.name(),
        owner.version(),
        owner.schema(),
        override,
        List.copyOf(owner.requires().keySet()),
        behaviors,
        false,
        false);
  }

  public SchemaRequest applying(boolean confirmed) {
    return new SchemaRequest(
        Action.APPLY, addon, version, schema, override, requires, behaviors, confirmed, false);
  }

  public SchemaRequest previewing() {
    return new SchemaRequest(
        Action.PREVIEW, addon, version, schema, override, requires, behaviors, confirm, false);
  }

  public SchemaRequest removing(boolean purging) {
    return new SchemaRequest(
        Action.REMOVE, addon, version, schema, override, requires, behaviors, false, purging);
  }
}
