package dev.inlay.gateway.door;

import dev.inlay.contracts.problem.ProblemException;
import io.vertx.core.http.HttpServerRequest;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Checks and rewrites request targets before they go to a service. */
final class Targets {
  private static final Pattern TRICK = Pattern.compile("(?i)/(\\.|%2e){1,2}(/|$)|%00");

  private Targets() {}

  /** Browsers fold dot segments before they send a path, so one that arrives is no accident. */
  static void check(String path) {
    if (!path.startsWith("/")
        || ((path.contains("/.") || path.indexOf('%') >= 0) && TRICK.matcher(path).find())) {
      throw new ProblemException(400, "The address has a '.' or '..' segment, or a NUL.");
    }
  }

  /** A path with the request's query, in which every raw byte outside ASCII is escaped. */
  static String withQuery(String path, HttpServerRequest request) {
    String target = request.query() == null ? path : path + "?" + request.query();
    StringBuilder escaped = new StringBuilder(target.length());
    for (int i = 0; i < target.length(); i++) {
      char c = target.charAt(i);
      if (c > ' ' && c < 127) {
        escaped.append(c);
      } else {
        escaped.append('%').append(HexFormat.of().toHexDigits((byte) c));
      }
    }
    return escaped.toString();
  }
}
