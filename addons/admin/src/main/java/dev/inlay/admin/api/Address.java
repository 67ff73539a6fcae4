package dev.inlay.admin.api;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;

/** A path below {@code /api/v1}, in which a value can't be more than one segment. */
public record Address(String path, Query query) {
  public static Address at(String... segments) {
    return new Address("", Query.EMPTY).slash(segments);
  }

  /** Throws a 400 for a segment that would lead elsewhere. */
  public Address slash(String... segments) {
    StringBuilder longer = new StringBuilder(path);
    for (String segment : segments) {
      if (segment.isEmpty()
          || segment.equals(".")
          || segment.equals("..")
          || segment.contains("/")) {
        throw new ProblemException(400, new Fault("name", segment, "a name"));
      }
      longer.append('/').append(Percent.encode(segment));
    }
    return new Address(longer.toString(), query);
  }

  /** Adds a name that may have slashes, such as a nested page's. */
  public Address nested(String name) {
    return slash(name.split("/", -1));
  }

  /** An empty value is left out. */
  public Address with(String key, Object value) {
    String text = value.toString();
    return text.isEmpty() ? this : new Address(path, query.with(key, text));
  }

  String target() {
    return "/api/v1" + path + query.suffix();
  }
}
