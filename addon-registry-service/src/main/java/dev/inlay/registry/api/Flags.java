package dev.inlay.registry.api;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads a query's switches. */
final class Flags {
  private Flags() {}

  /**
   * False if absent. A near miss is refused, since a {@code dry-run} that was ignored would make
   * the change.
   */
  static boolean read(Iterable<Map.Entry<String, String>> query, String name) {
    List<String> values = new ArrayList<>();
    for (Map.Entry<String, String> parameter : query) {
      String key = parameter.getKey();
      if (key.equals(name)) {
        values.add(parameter.getValue());
      } else if (key.replaceAll("[-_]", "").equalsIgnoreCase(name)) {
        throw new ProblemException(
            400, new Fault(key, parameter.getValue(), "the spelling " + name));
      }
    }
    String value = values.isEmpty() ? "false" : String.join(",", values);
    if (!value.equals("true") && !value.equals("false")) {
      throw new ProblemException(400, new Fault(name, value, "true or false, once"));
    }
    return value.equals("true");
  }
}
