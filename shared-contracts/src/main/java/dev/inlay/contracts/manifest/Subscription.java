package dev.inlay.contracts.manifest;

import dev.inlay.contracts.json.Field;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A webhook that is sent events.
 *
 * @param types each a CloudEvent's type, or its start followed by {@code *}
 * @param attempts how often one event is tried before it becomes a dead letter
 */
public record Subscription(List<String> types, String path, int timeoutMs, int attempts) {
  private static final Pattern TYPE = Pattern.compile("[\\w.-]{1,200}\\*?|\\*");

  public boolean takes(String type) {
    return types.stream()
        .anyMatch(
            wanted ->
                wanted.endsWith("*")
                    ? type.startsWith(wanted.substring(0, wanted.length() - 1))
                    : type.equals(wanted));
  }

  static Subscription read(Field field) {
    field.allowing("types", "path", "timeoutMs", "attempts");
    if (field.get("types").node().isEmpty()) {
      field.get("types").fault("a list of at least one type of event");
    }
    return new Subscription(
        field.get("types").items().stream()
            .map(type -> type.matching(TYPE, "a type such as dev.inlay.page.saved or polls.*"))
            .toList(),
        PathReader.callback(field.get("path")),
        field.get("timeoutMs").integer(1, 60_000, 5_000),
        field.get("attempts").integer(1, 100, 10));
  }
}
