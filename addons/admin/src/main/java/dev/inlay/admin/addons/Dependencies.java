package dev.inlay.admin.addons;

import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rules between one addon and the others, in both directions. */
final class Dependencies {
  private Dependencies() {}

  static Node of(JsonNode addon, List<JsonNode> installed) {
    String name = Trees.text(addon, "name");
    Map<String, String> versions = new HashMap<>();
    installed.forEach(each -> versions.put(Trees.text(each, "name"), Trees.text(each, "version")));
    return new Table(say("NO_DEPENDENCIES"))
        .column(say("ADDON"), rule -> named(Trees.text(rule, "from"), versions))
        .column(say("RULE"), rule -> Text.constant(Trees.text(rule, "kind")))
        .column(say("OTHER_ADDON"), rule -> named(Trees.text(rule, "to"), versions))
        .column(say("VERSIONS"), rule -> code(rule.path("range")))
        .of(
            installed.stream()
                .flatMap(Dependencies::rules)
                .filter(
                    rule ->
                        Trees.text(rule, "from").equals(name)
                            || Trees.text(rule, "to").equals(name))
                .toList());
  }

  private static Stream<JsonNode> rules(JsonNode addon) {
    return Stream.of("requires", "optional", "conflicts")
        .flatMap(
            kind ->
                addon
                    .path("manifest")
                    .path(kind)
                    .propertyStream()
                    .map(
                        rule ->
                            Trees.object()
                                .put("from", Trees.text(addon, "name"))
                                .put("kind", kind)
                                .put("to", rule.getKey())
                                .put("range", rule.getValue().asText())));
  }

  private static Node named(String addon, Map<String, String> versions) {
    return versions.containsKey(addon)
        ? link(AddonPages.of(addon), text(addon + " " + versions.get(addon)))
        : say("NOT_INSTALLED", addon);
  }
}
