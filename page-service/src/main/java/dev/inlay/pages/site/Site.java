package dev.inlay.pages.site;

import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.Snapshot;
import java.util.Map;

/** Every app, by name. */
public record Site(long revision, Map<String, AppContent> apps) implements Snapshot {

  /** What gateways are told. */
  public AppSnapshot places() {
    return new AppSnapshot(revision, apps.values().stream().map(Site::place).toList());
  }

  private static AppSnapshot.Place place(AppContent app) {
    App settings = app.settings();
    return new AppSnapshot.Place(
        app.name(),
        settings.hostnames(),
        settings.basePath(),
        settings.languages(),
        app.epoch(),
        app.edited(),
        settings.session(),
        settings.security(),
        settings.disabledAddons(),
        settings.addonOrder());
  }
}
