package dev.inlay.gateway.settings;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** How the gateway treats what is in front of it and behind it. */
@ConfigMapping(prefix = "inlay.gateway")
public interface GatewaySettings {
  /** Addresses or CIDR ranges whose {@code Forwarded} and {@code X-Forwarded-*} are believed. */
  Optional<List<String>> trustedProxies();

  /** How long a service may be silent. It must be longer than any screen's {@code timeoutMs}. */
  @WithDefault("60s")
  Duration serviceTimeout();

  /** The plans that one gateway holds, with their compressed copies. */
  @WithDefault("128M")
  MemorySize plansSize();

  /**
   * What one client may ask of one app, or of the API, on each gateway. It may come all at once.
   */
  @WithDefault("3000")
  int requestsPerMinute();

  /** The same, for a page's unsafe methods. */
  @WithDefault("300")
  int writesPerMinute();

  /** Addresses or CIDR ranges that no rate limit applies to. */
  Optional<List<String>> rateExempt();

  /** For how long a form that has been sent is not passed on again. */
  @WithDefault("30s")
  Duration replayWindow();

  /** For apps that set none. There is no {@code form-action}: it would also stop redirects. */
  @WithDefault(
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' https: data:;"
          + " media-src 'self' https:; frame-src 'self' https:; object-src 'none'; base-uri 'self';"
          + " frame-ancestors 'self'")
  String contentSecurityPolicy();

  /** Addons that may call the API as the member for whom Inlay called them. */
  @WithDefault("admin")
  List<String> delegates();
}
