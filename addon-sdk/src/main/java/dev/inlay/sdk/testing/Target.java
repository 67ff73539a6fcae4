package dev.inlay.sdk.testing;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Endpoint;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import java.util.Map;
import java.util.TreeMap;

/** Works out the address of a screen or a block, as routing does. */
final class Target {
  private Target() {}

  /**
   * Checks declared params, fills in defaults and placeholders, and puts the rest in the query.
   *
   * @param values params, with a screen's {@code id} and {@code args}
   */
  static String of(Endpoint endpoint, Map<String, ?> values) {
    Map<String, String> left = new TreeMap<>();
    values.forEach((name, value) -> left.put(name, String.valueOf(value)));
    endpoint
        .params()
        .forEach(
            (name, param) -> {
              String given = left.containsKey(name) ? left.get(name) : param.defaultValue();
              String value = given == null ? null : param.normalize(given);
              if (value != null) {
                left.put(name, value);
              } else if (given != null || param.required()) {
                throw new ProblemException(400, new Fault(name, given, param.expected()));
              }
            });
    String path =
        Addresses.PLACEHOLDER
            .matcher(endpoint.path())
            .replaceAll(
                found -> {
                  String value = requireNonNullElse(left.remove(found.group(1)), "");
                  return found.group(1).equals("args")
                      ? Percent.encodePath(value)
                      : Percent.encode(value);
                });
    return path + query(left).suffix();
  }

  static Query query(Map<String, ?> values) {
    return new Query(
        values.entrySet().stream()
            .map(pair -> new Query.Pair(pair.getKey(), String.valueOf(pair.getValue())))
            .toList());
  }
}
