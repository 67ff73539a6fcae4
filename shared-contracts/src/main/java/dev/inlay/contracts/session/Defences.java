package dev.inlay.contracts.session;

import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.text.PathPattern;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an app changes about the gateway's defences.
 *
 * @param csrfExempt {@link PathPattern}s whose requests need no token, and count as a guest's
 * @param contentSecurityPolicy replaces the gateway's
 * @param requestsPerMinute for one client; 0 for the gateway's own limit
 * @param writesPerMinute the same, for unsafe methods
 */
public record Defences(
    List<String> csrfExempt,
    @Nullable String contentSecurityPolicy,
    int requestsPerMinute,
    int writesPerMinute) {
  private static final Pattern HEADER = Pattern.compile("[ -~]{1,4000}");
  private static final int MAX_RATE = 100_000_000;

  public static Defences read(Field security) {
    security.allowing(
        "csrfExempt", "contentSecurityPolicy", "requestsPerMinute", "writesPerMinute");
    Field policy = security.get("contentSecurityPolicy");
    return new Defences(
        security.get("csrfExempt").items().stream().map(PathPattern::read).toList(),
        policy.isPresent() ? policy.matching(HEADER, "the header's value, on one line") : null,
        security.get("requestsPerMinute").integer(0, MAX_RATE, 0),
        security.get("writesPerMinute").integer(0, MAX_RATE, 0));
  }
}
