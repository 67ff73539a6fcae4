package dev.inlay.gateway.visitor;

import dev.inlay.contracts.session.SessionPolicy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes the gateway's own cookies, whose values never need quoting. */
public final class Cookies {
  private Cookies() {}

  static @Nullable String find(List<String> headers, String name) {
    for (String header : headers) {
      for (int at = header.indexOf(name); at >= 0; at = header.indexOf(name, at + 1)) {
        boolean startsPair =
            at == 0 || header.charAt(at - 1) == ';' || (at > 1 && header.startsWith("; ", at - 2));
        if (startsPair && header.startsWith("=", at + name.length())) {
          int end = header.indexOf(';', at);
          return header.substring(at + name.length() + 1, end < 0 ? header.length() : end).strip();
        }
      }
    }
    return null;
  }

  /** A {@code Set-Cookie} for the whole host. A negative age ends with the browser; 0 deletes. */
  public static String header(
      String name, String value, long maxAge, boolean secure, SessionPolicy.SameSite sameSite) {
    String site =
        switch (sameSite) {
          case LAX -> "Lax";
          case STRICT -> "Strict";
          case NONE -> "None";
        };
    return name
        + "="
        + value
        + "; Path=/; HttpOnly; SameSite="
        + site
        + (maxAge < 0 ? "" : "; Max-Age=" + maxAge)
        + (secure ? "; Secure" : "");
  }
}
