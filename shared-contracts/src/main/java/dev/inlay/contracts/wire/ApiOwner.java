package dev.inlay.contracts.wire;

import static java.util.stream.Collectors.toUnmodifiableMap;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which service answers each of the platform's own resources under {@code /api/v1}. */
public enum ApiOwner {
  PAGES("apps audit-log cache hooks keys options themes"),
  REGISTRY("addons dead-letters events schemas statistics"),
  SESSIONS("security-log sessions"),
  CACHE("items"),
  SEARCH("search");

  private static final Map<String, ApiOwner> BY_RESOURCE =
      Stream.of(values())
          .flatMap(
              owner -> Stream.of(owner.resources.split(" ")).map(name -> Map.entry(name, owner)))
          .collect(toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private final String resources;

  ApiOwner(String resources) {
    this.resources = resources;
  }

  /** Null for a name that is free for an addon's API. */
  public static @Nullable ApiOwner of(String resource) {
    return BY_RESOURCE.get(resource);
  }

  /** All that have an owner, in alphabetical order. */
  public static List<String> resources() {
    return BY_RESOURCE.keySet().stream().sorted().toList();
  }
}
