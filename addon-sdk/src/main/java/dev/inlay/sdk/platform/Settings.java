package dev.inlay.sdk.platform;

import dev.inlay.contracts.wire.Internal;
import java.net.URI;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where Inlay is, and how the addon proves itself to it.
 *
 * @param url the gateway's, with no slash at its end
 * @param client null if the addon has none of its own
 * @param manifestUrl where Inlay reaches the manifest; null unless the addon registers itself
 */
public record Settings(String url, URI keys, @Nullable Client client, @Nullable URI manifestUrl) {
  /** An OAuth client that may use the client-credentials grant. */
  public record Client(URI tokenUrl, String id, String secret) {
    @Override
    public String toString() {
      return id + " at " + tokenUrl;
    }
  }

  /** Throws an {@link IllegalArgumentException} that names a setting that is wrong or missing. */
  public static Settings read(Function<String, Optional<String>> config) {
    String url =
        address(config, "inlay.url")
            .map(URI::toString)
            .orElse("http://127.0.0.1:8080")
            .replaceFirst("/+$", "");
    URI manifest = address(config, "inlay.addon-url").orElse(null);
    boolean hasClient = manifest != null || config.apply("inlay.client-secret").isPresent();
    Client client =
        hasClient
            ? new Client(
                address(config, "inlay.token-url").orElseThrow(() -> missing("inlay.token-url")),
                config.apply("inlay.client-id").orElseThrow(() -> missing("inlay.client-id")),
                config
                    .apply("inlay.client-secret")
                    .orElseThrow(() -> missing("inlay.client-secret")))
            : null;
    return new Settings(
        url,
        address(config, "inlay.jwks-url").orElse(URI.create(url + Internal.JWKS)),
        client,
        manifest);
  }

  private static Optional<URI> address(Function<String, Optional<String>> config, String name) {
    return config
        .apply(name)
        .map(String::strip)
        .map(
            text -> {
              if (!text.matches("(?i)https?://[\\w\\[][!-~]*")) {
                throw new IllegalArgumentException(
                    name + " is '" + text + "', expected an http or https address");
              }
              return URI.create(text);
            });
  }

  private static IllegalArgumentException missing(String name) {
    return new IllegalArgumentException(
        name
            + " is missing; an addon's own client needs inlay.token-url, inlay.client-id and inlay.client-secret");
  }
}
