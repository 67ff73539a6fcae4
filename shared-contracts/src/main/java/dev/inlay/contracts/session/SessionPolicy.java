package dev.inlay.contracts.session;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.inlay.contracts.json.Field;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How one app's sessions behave. Their cookie is always HttpOnly.
 *
 * @param cookieName without the {@code __Host-} that it gets under TLS
 * @param secure whether the cookie is Secure even when the gateway can't see that TLS was used
 * @param persistent whether the cookie outlasts the browser
 * @param idle seconds without a request after which a session ends
 * @param lifetime seconds after which it ends regardless
 * @param rotateEvery requests between new ids; 0 for never
 * @param fingerprint whether a session is tied to the kind of browser that began it
 * @param invalidRedirect the path, below the base path, to which a visitor whose session has ended
 *     is sent
 */
public record SessionPolicy(
    String cookieName,
    SameSite sameSite,
    boolean secure,
    boolean persistent,
    int idle,
    int lifetime,
    int rotateEvery,
    boolean fingerprint,
    @Nullable String invalidRedirect) {
  private static final int YEAR = 31_536_000;
  private static final Pattern COOKIE =
      Pattern.compile("(?!inlay_(browser|bucket|changed|fresh)$)[A-Za-z0-9][A-Za-z0-9_.-]{0,99}");
  private static final Pattern PATH = Pattern.compile("/(?![/\\\\])[!-~]{0,500}");

  /** When browsers send the cookie with requests from other sites. */
  public enum SameSite {
    LAX,
    STRICT,
    NONE;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static SessionPolicy read(String app, Field session) {
    session.allowing(
        "cookieName",
        "sameSite",
        "secure",
        "persistent",
        "idle",
        "lifetime",
        "rotateEvery",
        "fingerprint",
        "invalidRedirect");
    Field name = session.get("cookieName");
    Field redirect = session.get("invalidRedirect");
    return new SessionPolicy(
        name.isPresent()
            ? name.matching(
                COOKIE, "letters, digits, _ . and -, and not one of Inlay's other cookies")
            : "inlay_session_" + app,
        session.get("sameSite").oneOf(SameSite.LAX),
        session.get("secure").flag(false),
        session.get("persistent").flag(false),
        session.get("idle").integer(1, YEAR, 3_600),
        session.get("lifetime").integer(1, YEAR, 36_000),
        session.get("rotateEvery").integer(0, 1_000_000, 0),
        session.get("fingerprint").flag(false),
        redirect.isPresent() ? redirect.matching(PATH, "a path such as /site/signed-out") : null);
  }
}
