package dev.inlay.gateway.signin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.text.WebAddress;
import dev.inlay.gateway.upstream.Targets;
import dev.inlay.gateway.visitor.Visitor;
import io.vertx.core.http.HttpHeaders;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a visitor goes after signing in: always a path on the host that they are on. */
final class Returns {
  private static final Pattern PATH = Pattern.compile("/(?!/)[!-\\[\\]-~]{0,2000}");

  private Returns() {}

  /** The path if it is safe to send a browser to, else the app's front page. */
  static String orFront(@Nullable String path, String prefix) {
    boolean safe =
        path != null && PATH.matcher(path).matches() && !path.startsWith(prefix + SignIn.ROOT);
    return safe ? requireNonNull(path) : prefix + "/";
  }

  /** The page of this site that the visitor came from, if they say. */
  static @Nullable String referrer(Visitor visitor) {
    return WebAddress.parse(
            requireNonNullElse(visitor.request().getHeader(HttpHeaders.REFERER), ""))
        .filter(address -> visitor.isOwnAuthority(address.authority()))
        .map(address -> Targets.join(address.path(), address.query()))
        .orElse(null);
  }
}
