package dev.inlay.registry.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.registry.catalog.Rollout.Terms;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Reads the terms of a rollout. What a request leaves out stays as it was. */
final class TermsReader {
  private static final int MAX_GROUPS = 100;
  private static final int MAX_CALLS = 1_000_000;
  private static final Pattern GROUP = Pattern.compile("\\P{Cntrl}{1,255}");

  private TermsReader() {}

  /** Throws a 422 with every fault. */
  static UnaryOperator<Terms> read(Field request) {
    request.allowing("url", "percent", "groups", "maxErrorRate", "minCalls");
    Field rate = request.get("maxErrorRate");
    if (rate.isPresent()
        && !(rate.node().isNumber()
            && rate.node().asDouble() >= 0
            && rate.node().asDouble() <= 1)) {
      rate.fault("a number from 0 to 1, such as 0.05 for 5%");
    }
    if (request.get("groups").node().size() > MAX_GROUPS) {
      request.get("groups").fault("at most " + MAX_GROUPS + " groups");
    }
    over(Terms.DEFAULT, request);
    request.check();
    return present -> over(present, request);
  }

  /** The terms that come beside a zip, as the JSON that would say the same. */
  static Field fromQuery(Iterable<Map.Entry<String, String>> query) {
    ObjectNode json = Json.tree(Map.of());
    for (Map.Entry<String, String> parameter : query) {
      String value = parameter.getValue();
      switch (parameter.getKey()) {
        case "dryRun" -> {}
        case "group" -> json.withArrayProperty("groups").add(value);
        default ->
            json.set(
                parameter.getKey(),
                value.matches("(0|[1-9][0-9]{0,8})(\\.[0-9]{1,9})?")
                    ? Documents.parseJson(value)
                    : json.textNode(value));
      }
    }
    return Field.root(json);
  }

  private static Terms over(Terms present, Field request) {
    Field groups = request.get("groups");
    return new Terms(
        request.get("percent").integer(0, 100, present.percent()),
        groups.isPresent()
            ? groups.items().stream()
                .map(group -> group.matching(GROUP, "a group's name"))
                .distinct()
                .toList()
            : present.groups(),
        request.get("maxErrorRate").node().asDouble(present.maxErrorRate()),
        request.get("minCalls").integer(1, MAX_CALLS, present.minCalls()));
  }
}
