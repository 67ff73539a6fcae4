package dev.inlay.launcher.site.apply;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.text.Percent;
import dev.inlay.launcher.site.Reply;
import dev.inlay.launcher.site.Upload;
import dev.inlay.launcher.site.files.Document;
import dev.inlay.launcher.site.files.Site;
import dev.inlay.launcher.site.files.YamlText;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plans the values that one app gives to addons' options. No difference ever shows a secret. */
final class OptionChanges {
  private static final String VALUES = "values";

  private final Planning planning;
  private final Site.App app;
  private final boolean exists;

  OptionChanges(Planning planning, Site.App app, boolean exists) {
    this.planning = planning;
    this.app = app;
    this.exists = exists;
  }

  void plan() throws InterruptedException {
    Map<String, Document> wanted = new LinkedHashMap<>(app.options());
    if (planning.mode.prune() && exists) {
      for (JsonNode addon : planning.api.addons()) {
        if (!addon.at("/manifest/options").isEmpty()) {
          wanted.putIfAbsent(addon.path("name").asText(), Document.empty(app.settings().place()));
        }
      }
    }
    for (Map.Entry<String, Document> addon : wanted.entrySet()) {
      plan(addon.getKey(), addon.getValue());
    }
  }

  private void plan(String addon, Document wanted) throws InterruptedException {
    boolean coming = planning.comingAddons.contains(addon);
    if (!coming && !planning.api.hasAddon(Percent.encode(addon))) {
      planning.faults.add(
          wanted.place() + ": " + addon + " is not installed, and addons.yaml doesn't have it");
      return;
    }
    JsonNode present =
        exists
            ? planning.api.find(addon, path(addon, app.name())).orElse(MissingNode.getInstance())
            : MissingNode.getInstance();
    Set<String> secrets = names(present.path("secrets"));
    ObjectNode patch = resolve(wanted, secrets);
    if (planning.mode.prune()) {
      present
          .path(VALUES)
          .fieldNames()
          .forEachRemaining(name -> patch.putIfAbsent(name, patch.nullNode()));
    }
    JsonNode preview = coming ? MissingNode.getInstance() : preview(addon, patch, wanted);
    if (preview == null) {
      return;
    }
    Set<String> changed = names(preview.path("changed"));
    ObjectNode undo = patch.objectNode();
    for (String name : patch.propertyStream().map(Map.Entry::getKey).toList()) {
      JsonNode before = present.path(VALUES).path(name);
      boolean same =
          secrets.contains(name)
              ? !coming && !changed.contains(name)
              : before.isMissingNode() ? patch.get(name).isNull() : isSame(before, patch.get(name));
      if (same) {
        patch.remove(name);
      } else {
        undo.set(name, before.isMissingNode() ? patch.nullNode() : before);
      }
    }
    if (!patch.isEmpty()) {
      String path = path(addon, app.name());
      planning.changes.add(
          new Change(
              "options " + app.name() + "/" + addon,
              text(undo, present, secrets, "(a secret)"),
              text(patch, preview, Set.of(), "(a new value, not shown)"),
              Change.Call.of("PATCH", path, request(patch)),
              secrets.stream().anyMatch(patch::has)
                  ? null
                  : Change.Call.of("PATCH", path, request(undo)),
              refusal -> Blame.of(wanted.under(VALUES), refusal)));
    }
  }

  /** With each variable read. A secret that the server has stays, if its variable is not set. */
  private ObjectNode resolve(Document wanted, Set<String> secrets) {
    ObjectNode values = JsonNodeFactory.instance.objectNode();
    for (Map.Entry<String, JsonNode> option : wanted.body().properties()) {
      String variable = option.getValue().path(Site.FROM_ENVIRONMENT).textValue();
      String text = variable == null ? null : planning.mode.environment().get(variable);
      if (variable == null) {
        values.set(option.getKey(), option.getValue());
      } else if (text != null) {
        values.put(option.getKey(), text);
      } else if (!secrets.contains(option.getKey())) {
        planning.faults.add(
            wanted.placeOf(option.getKey()) + ": the variable " + variable + " is not set");
      }
    }
    return values;
  }

  /**
   * What the registry would make of a patch; null, and a fault, if it would refuse. A new app's is
   * tried in any other. An option that an earlier change may bring to light is left to the real
   * call.
   */
  private @Nullable JsonNode preview(String addon, ObjectNode patch, Document wanted)
      throws InterruptedException {
    Optional<String> checker = exists ? Optional.of(app.name()) : planning.anyApp();
    if (checker.isEmpty()) {
      return MissingNode.getInstance();
    }
    String path = path(addon, checker.get());
    ObjectNode tried = patch.deepCopy();
    if (!planning.changes.isEmpty()) {
      tried.remove(names(planning.api.get(addon, path).path("hidden")));
    }
    Reply reply =
        planning.api.exchange(
            new Upload(wanted.place(), "PATCH", path + "?dryRun=true", request(tried)));
    return planning.passes(reply, refusal -> Blame.of(wanted.under(VALUES), refusal))
        ? reply.json()
        : null;
  }

  /** Only a value that the registry itself shows is known to be no secret. */
  private static String text(ObjectNode values, JsonNode shown, Set<String> secrets, String mask) {
    ObjectNode text = values.objectNode();
    for (Map.Entry<String, JsonNode> option : values.properties()) {
      String name = option.getKey();
      if (secrets.contains(name) || !option.getValue().isNull()) {
        text.set(name, shown.path(VALUES).has(name) ? option.getValue() : text.textNode(mask));
      }
    }
    return text.isEmpty() ? "" : YamlText.of(text);
  }

  /** As JSON, where YAML's numbers and the API's have the same types. */
  private static boolean isSame(JsonNode stored, JsonNode wanted) {
    return stored.equals(Documents.parseJson(request(wanted).toString()).get(VALUES));
  }

  private static JsonNode request(JsonNode values) {
    return JsonNodeFactory.instance.objectNode().set(VALUES, values);
  }

  private static Set<String> names(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).collect(Collectors.toSet());
  }

  private static String path(String addon, String app) {
    return "/addons/" + Percent.encode(addon) + "/options/" + Percent.encode(app);
  }
}
