package dev.inlay.launcher.check;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Endpoint;
import dev.inlay.contracts.manifest.Param;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes an endpoint's address from given values and defaults. It guesses no id and no text. */
final class ProbeAddress {
  private ProbeAddress() {}

  /** Null, with a finding, if a value is missing or wrong. */
  static @Nullable URI of(
      URI manifest, Endpoint endpoint, Map<String, String> given, Findings findings) {
    List<String> placeholders =
        Addresses.PLACEHOLDER.matcher(endpoint.path()).results().map(m -> m.group(1)).toList();
    Map<String, String> values = new LinkedHashMap<>();
    for (String name :
        Stream.concat(endpoint.params().keySet().stream(), placeholders.stream()).toList()) {
      Param param = endpoint.params().get(name);
      boolean needed = placeholders.contains(name) || (param != null && param.required());
      String value = given.get(name);
      if (value == null) {
        value = sample(name, param, needed);
      } else if (param != null) {
        value = param.normalize(value);
      }
      if (value != null) {
        values.put(name, value);
      } else if (needed || given.containsKey(name)) {
        findings.notChecked(
            "it needs %s for %s".formatted(param == null ? "a value" : param.expected(), name),
            "Give one with --param " + name + "=VALUE.");
        return null;
      }
    }
    Query query = Query.EMPTY;
    String path = endpoint.path();
    for (var entry : values.entrySet()) {
      String name = entry.getKey();
      if (placeholders.contains(name)) {
        String value = entry.getValue();
        path =
            path.replace(
                "{" + name + "}",
                name.equals("args") ? Percent.encodePath(value) : Percent.encode(value));
      } else {
        query = query.with(name, entry.getValue());
      }
    }
    URI address = Addresses.resolve(manifest, path);
    String suffix = query.sorted().suffix();
    return URI.create(
        address + (address.getRawQuery() == null ? suffix : suffix.replaceFirst("^\\?", "&")));
  }

  private static @Nullable String sample(String name, @Nullable Param param, boolean needed) {
    if (param == null) {
      return name.equals("args") ? "" : null;
    }
    if (param.defaultValue() != null || !needed) {
      return param.defaultValue();
    }
    return switch (param.type()) {
      case CHOICE -> param.choices().get(0);
      case BOOLEAN -> "false";
      case STRING, INTEGER -> null;
    };
  }
}
