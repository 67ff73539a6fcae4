package dev.inlay.content.catalog;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** The addon is ready once it can read its schemas. */
@Singleton
@org.eclipse.microprofile.health.Readiness
final class Readiness implements HealthCheck {
  private final Catalogs catalogs;

  Readiness(Catalogs catalogs) {
    this.catalogs = catalogs;
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("schemas")
        .up()
        .withData("types", catalogs.current().models().byId().size())
        .build();
  }
}
