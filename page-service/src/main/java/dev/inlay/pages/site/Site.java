package dev.inlay.pages.site;

import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.contracts.wire.Wording;
import java.util.Map;
import java.util.function.Function;

/** Every app, by name. */
public record Site(long revision, Map<String, AppContent> apps) implements Snapshot {

  /** Where each app is, without the words for its visitors. */
  public AppSnapshot places() {
    return places(app -> Map.of());
  }

  /** What gateways are told. */
  public AppSnapshot places(Function<AppContent, Map<String, Wording>> wording) {
    return new AppSnapshot(
        revision, apps.values().stream().map(app -> place(app, wording.apply(app))).toList());
  }

  private static AppSnapshot.Place place(AppContent app, Map<String, Wording> wording) {
    App settings = app.settings();
    return new AppSnapshot.Place(
        app.name(),
        settings.hostnames(),
        settings.basePath(),
        settings.languages(),
        app.epoch(),
        app.firmEpoch(),
        app.edited(),
        settings.session(),
        settings.security(),
        settings.disabledAddons(),
        settings.addonOrder(),
        wording);
  }
}
