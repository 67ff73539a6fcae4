package dev.inlay.pages.routing;

import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An address within an app: decoded path segments and a query. */
record Address(List<String> segments, Query query) {

  /** Splits a path as it stands in a request. One slash at the end makes no difference. */
  static Address parse(String rawPath, Query query) {
    List<String> segments = new ArrayList<>();
    for (String segment : rawPath.split("/", -1)) {
      segments.add(Percent.decodeOctets(segment));
    }
    if (segments.get(0).isEmpty()) {
      segments.remove(0);
    }
    if (!segments.isEmpty() && segments.get(segments.size() - 1).isEmpty()) {
      segments.remove(segments.size() - 1);
    }
    return new Address(segments, query);
  }

  /** The encoded path and query, starting with a slash. */
  String text() {
    return segments.stream()
        .map(Percent::encode)
        .collect(Collectors.joining("/", "/", query.suffix()));
  }
}
