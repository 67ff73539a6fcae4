package dev.inlay.contracts.manifest;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Field;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads screens and blocks. */
final class EndpointReader {
  private static final int MAX_TIMEOUT_MS = 600_000;
  private static final int MAX_CACHE_SECONDS = 31_536_000;
  private static final List<String> METHODS =
      List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");
  private static final Pattern METHOD = Pattern.compile(String.join("|", METHODS));
  private static final List<String> ROUTING_KEYS = List.of("page", "type", "action");

  private EndpointReader() {}

  static Screen screen(Field screen) {
    screen.allowing(
        "path", "methods", "access", "entry", "params", "timeoutMs", "cache", "session");
    Map<String, Param> params = screenParams(screen.get("params"));
    List<String> methods = methods(screen.get("methods"));
    if (screen.get("cache").isPresent() && !methods.contains("GET")) {
      screen.get("cache").fault("no cache, since the screen doesn't take GET");
    }
    return new Screen(
        PathReader.screen(screen.get("path"), params.keySet()),
        methods,
        Access.read(screen.get("access")),
        screen.get("entry").optionalText(),
        params,
        screen.get("timeoutMs").integer(1, MAX_TIMEOUT_MS, Screen.DEFAULT_TIMEOUT_MS),
        cache(screen.get("cache")),
        screen.get("session").flag(false));
  }

  static Block block(Field block) {
    block.allowing(
        "path",
        "description",
        "params",
        "timeoutMs",
        "fallback",
        "essential",
        "cache",
        "session",
        "access");
    return new Block(
        PathReader.block(block.get("path")),
        block.get("description").optionalText(),
        NamedEntries.byIdentifier(block.get("params"), ParamReader::read),
        block.get("timeoutMs").integer(1, MAX_TIMEOUT_MS, Block.DEFAULT_TIMEOUT_MS),
        block.get("fallback").optionalText(),
        block.get("essential").flag(false),
        cache(block.get("cache")),
        block.get("session").flag(false),
        block.get("access").isPresent() ? Access.read(block.get("access")) : Access.PUBLIC);
  }

  private static Map<String, Param> screenParams(Field params) {
    for (String key : ROUTING_KEYS) {
      if (params.node().has(key)) {
        params.get(key).fault("another name, since page, type and action pick the screen");
      }
    }
    return NamedEntries.byIdentifier(params, ParamReader::read);
  }

  private static List<String> methods(Field field) {
    if (!field.isPresent()) {
      return List.of("GET");
    }
    if (field.node().isEmpty()) {
      field.fault("a list of at least one method, such as [POST]");
    }
    String expected = "one of " + String.join(", ", METHODS);
    return field.items().stream().map(item -> item.matching(METHOD, expected)).distinct().toList();
  }

  private static @Nullable CachePolicy cache(Field cache) {
    if (!cache.isPresent()) {
      return null;
    }
    cache.allowing("ttl", "stale", "vary");
    if (cache.node().isObject() && !cache.get("ttl").isPresent()) {
      cache.get("ttl").fault("the seconds for which an answer is fresh");
    }
    return new CachePolicy(
        cache.get("ttl").integer(0, MAX_CACHE_SECONDS, 0),
        cache.get("stale").integer(0, MAX_CACHE_SECONDS, 0),
        cache.get("vary").items().stream().map(item -> item.oneOf(Vary.class)).distinct().toList());
  }
}
