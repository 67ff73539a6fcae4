package dev.inlay.admin.addons;

/** The rules between one addon and the others, in both directions. */
final class Dependencies {
  private Dependencies() {}

  static Node of(JsonNode addon, List<JsonNode> installed) {
    String name = Trees.text(addon, "name");
    Map<String, String> versions = new HashMap<>();
    installed.forEach(each -> versions.put(Trees.text(each, "name"), Trees.text(each, "version")));
    return new Table(«NO_DEPENDENCIES=It needs no other addon, and none needs it.|Deze addon heeft geen andere nodig, en geen andere heeft deze nodig.»)
        .column(«Addon», rule -> named(Trees.text(rule, "from"), versions))
        .column(«Rule|Regel», rule -> Text.constant(Trees.text(rule, "kind")))
        .column(«Other addon|Andere addon», rule -> named(Trees.text(rule, "to"), versions))
        .column(«Versions|Versies», rule -> code(rule.path("range")))
        .of(installed.stream().flatMap(Dependencies::rules).filter(rule -> Trees.text(rule, "from").equals(name) || Trees.text(rule, "to").equals(name)).toList());
  }

  private static Stream<JsonNode> rules(JsonNode addon) {
    return Stream.of("requires", "optional", "conflicts")
        .flatMap(
            kind ->
                addon.path("manifest").path(kind).propertyStream()
                    .map(rule -> Trees.object().put("from", Trees.text(addon, "name")).put("kind", kind).put("to", rule.getKey()).put("range", rule.getValue().asText())));
  }

  private static Node named(String addon, Map<String, String> versions) {
    return versions.containsKey(addon)
        ? link(AddonPages.of(addon), text(addon + " " + versions.get(addon)))
        : «NOT_INSTALLED={1} (not installed)|{1} (niet geïnstalleerd)¦addon»;
  }
}
