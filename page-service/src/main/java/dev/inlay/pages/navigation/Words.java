package dev.inlay.pages.navigation;

import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.language.AddonPacks;
import dev.inlay.pages.language.Strings;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The language strings that one viewer reads. A key that has none stands for itself. */
public final class Words {
  private final AppView app;
  private final String language;
  private final AddonPacks packs;
  private final Set<Addon> wanted = ConcurrentHashMap.newKeySet();

  Words(AppView app, String language, AddonPacks packs) {
    this.app = app;
    this.language = language;
    this.packs = packs;
  }

  /** One of Inlay's or of the site's. */
  public String own(String key, Object... arguments) {
    return app.strings(language).get(key, arguments);
  }

  /** One of an addon's, as far as its packs are here. */
  String of(Addon addon, String key) {
    want(addon);
    Strings strings = packs.held(app, addon, language);
    return strings.find(key) == null ? own(key) : strings.get(key);
  }

  void want(Addon addon) {
    wanted.add(addon);
  }

  /** Fetches the packs of the addons that were wanted, and waits for them only briefly. */
  public Future<Void> fetch() {
    List<String> languages = app.languagesFor(language);
    return Future.join(wanted.stream().map(addon -> packs.load(addon, languages)).toList())
        .mapEmpty();
  }

  /** False if a key may have stood in for a string whose pack is missing. */
  public boolean isComplete() {
    return wanted.stream().allMatch(addon -> packs.isComplete(addon, app.languagesFor(language)));
  }
}
