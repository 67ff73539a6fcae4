package dev.inlay.gateway.upstream;

import dev.inlay.gateway.settings.GatewaySettings;
import dev.inlay.kit.service.ServiceSecret;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The services that the gateway calls. */
@Singleton
public final class Services {
  private final Service pages;
  private final Service registry;
  private final Service cache;
  private final Service sessions;
  private final @Nullable Service search;

  Services(
      Vertx vertx,
      ServiceSecret secret,
      GatewaySettings settings,
      @ConfigProperty(name = "inlay.page-service.url") URI pages,
      @ConfigProperty(name = "inlay.registry.url") URI registry,
      @ConfigProperty(name = "inlay.cache-service.url") URI cache,
      @ConfigProperty(name = "inlay.session-service.url") URI sessions,
      @ConfigProperty(name = "inlay.search-service.url") Optional<URI> search) {
    this.search =
        search
            .map(
                url -> new Service("search service", vertx, url, secret, settings.serviceTimeout()))
            .orElse(null);
    this.sessions =
        new Service("session service", vertx, sessions, secret, settings.serviceTimeout());
    this.cache = new Service("cache service", vertx, cache, secret, settings.serviceTimeout());
    this.pages = new Service("page service", vertx, pages, secret, settings.serviceTimeout());
    this.registry =
        new Service("addon registry", vertx, registry, secret, settings.serviceTimeout());
  }

  public Service pages() {
    return pages;
  }

  public Service registry() {
    return registry;
  }

  public Service cache() {
    return cache;
  }

  public Service sessions() {
    return sessions;
  }

  /** Null on a site without search. */
  public @Nullable Service search() {
    return search;
  }
}
