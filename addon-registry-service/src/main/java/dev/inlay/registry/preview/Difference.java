package dev.inlay.registry.preview;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The names that one kind of thing gains, loses and alters between two manifests. */
record Difference(List<String> added, List<String> removed, List<Changed> changed) {
  /** Something in both, and the keys whose values differ. */
  record Changed(String name, List<String> keys) {}

  static <T> Difference between(Map<String, T> before, Map<String, T> after) {
    List<Changed> changed = new ArrayList<>();
    after.forEach(
        (name, value) -> {
          T old = before.get(name);
          if (old != null && !old.equals(value)) {
            changed.add(new Changed(name, keys(old, value)));
          }
        });
    return new Difference(only(after, before), only(before, after), changed);
  }

  /** The keys, in order, at which two records' JSON differs. */
  static List<String> keys(Object before, Object after) {
    ObjectNode old = Json.tree(before);
    ObjectNode next = Json.tree(after);
    Set<String> keys = new TreeSet<>();
    old.fieldNames().forEachRemaining(keys::add);
    next.fieldNames().forEachRemaining(keys::add);
    return keys.stream().filter(key -> !old.path(key).equals(next.path(key))).toList();
  }

  private static List<String> only(Map<String, ?> in, Map<String, ?> notIn) {
    return in.keySet().stream().filter(name -> !notIn.containsKey(name)).toList();
  }
}
