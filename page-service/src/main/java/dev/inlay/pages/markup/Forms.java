package dev.inlay.pages.markup;

import dev.inlay.pages.routing.PageLink;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which forms get Inlay's tokens, which must never be sent to another site. */
final class Forms {
  /** Browsers drop these from an address before they read it. */
  private static final Pattern IGNORED = Pattern.compile("^[\\x00-\\x20]+|[\\t\\n\\r]");

  private static final Pattern ABSOLUTE =
      Pattern.compile("(?i)(?:https?:)?[/\\\\]{2}([a-z0-9._:\\[\\]-]+)(?:[/\\\\?#].*)?");
  private static final Pattern ELSEWHERE =
      Pattern.compile("(?is)(?:[a-z][a-z0-9+.-]*:|[/\\\\]{2}).*");

  private Forms() {}

  /**
   * Where an action leads: empty for this site, a host that the gateway must compare with the
   * visitor's own, or null if it can't be this site.
   */
  static @Nullable String authorityOf(@Nullable String action) {
    if (action == null
        || action.regionMatches(true, 0, PageLink.SCHEME, 0, PageLink.SCHEME.length())) {
      return "";
    }
    String address = IGNORED.matcher(action).replaceAll("");
    Matcher absolute = ABSOLUTE.matcher(address);
    if (absolute.matches()) {
      return absolute.group(1).toLowerCase(Locale.ROOT);
    }
    return ELSEWHERE.matcher(address).matches() ? null : "";
  }
}
