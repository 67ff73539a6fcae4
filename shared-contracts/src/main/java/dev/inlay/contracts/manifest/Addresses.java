package dev.inlay.contracts.manifest;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.text.Percent;
import java.net.URI;
import java.util.regex.Pattern;

/** Resolves the paths in manifests and the addresses in addons' answers. */
public final class Addresses {
  /** A placeholder in a screen's path. Its one group is the name. */
  public static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z0-9_-]+)}");

  private static final Pattern LEADING_DOTS = Pattern.compile("^(/\\.\\.)+(/|$)");

  private Addresses() {}

  /**
   * Resolves a reference as RFC 3986 says. {@link URI#resolve} follows an older RFC, which differs
   * for a base without a path, a reference that is only a query, and too many {@code ..}.
   *
   * @throws IllegalArgumentException if the reference is not an address
   */
  public static URI resolve(URI base, String reference) {
    URI ref = URI.create(Percent.encodeIllegal(reference));
    if (ref.isOpaque()) {
      return ref;
    }
    String basePath = base.getRawPath().isEmpty() ? "/" : base.getRawPath();
    URI root = URI.create(base.getScheme() + "://" + base.getRawAuthority() + basePath);
    boolean samePath =
        ref.getScheme() == null && ref.getRawAuthority() == null && ref.getRawPath().isEmpty();
    URI target = samePath ? root : root.resolve(ref).normalize();
    String query = samePath && ref.getRawQuery() == null ? base.getRawQuery() : ref.getRawQuery();
    String path = LEADING_DOTS.matcher(target.getRawPath()).replaceFirst("/");
    return URI.create(
        target.getScheme()
            + "://"
            + requireNonNullElse(target.getRawAuthority(), "")
            + (path.isEmpty() ? "/" : path)
            + (query == null ? "" : "?" + query)
            + (ref.getRawFragment() == null ? "" : "#" + ref.getRawFragment()));
  }

  /** Whether two addresses have the same scheme, host and port. */
  public static boolean sameOrigin(URI a, URI b) {
    return a.getScheme().equalsIgnoreCase(b.getScheme())
        && a.getHost() != null
        && a.getHost().equalsIgnoreCase(b.getHost())
        && port(a) == port(b);
  }

  /** The port, or the scheme's default. */
  public static int port(URI address) {
    if (address.getPort() >= 0) {
      return address.getPort();
    }
    return "https".equalsIgnoreCase(address.getScheme()) ? 443 : 80;
  }

  /** The path and query, as they stand in a request line. */
  public static String requestTarget(URI address) {
    return address.getRawPath()
        + (address.getRawQuery() == null ? "" : "?" + address.getRawQuery());
  }
}
