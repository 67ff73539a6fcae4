package dev.inlay.gateway.provider;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;

/** How browsers sign in. The provider itself is {@code quarkus.oidc.auth-server-url}. */
@ConfigMapping(prefix = "inlay.sign-in")
public interface SignInSettings {
  @WithDefault("inlay-web")
  String clientId();

  String clientSecret();

  /** Hosts on which one can sign in although no app claims them, other than with {@code *}. */
  @WithDefault("localhost,*.localhost,127.0.0.0/8,::1")
  List<String> hosts();
}
