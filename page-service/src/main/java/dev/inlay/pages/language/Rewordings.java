package dev.inlay.pages.language;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.language.Phrasebook;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives an app's words for text that an addon wrote itself, outside any template. The text is
 * recognised by the addon's own packs, so the addon needs to know nothing of overrides.
 */
@Singleton
public final class Rewordings {
  private final AddonPacks packs;

  Rewordings(AddonPacks packs) {
    this.packs = packs;
  }

  /**
   * For what an addon said in answer to a call. Call it on an event loop.
   *
   * @param language the one that the call was told, if it was
   */
  public Future<UnaryOperator<String>> of(AppView app, Addon addon, @Nullable String language) {
    List<String> languages = language == null ? List.of() : app.languagesFor(language);
    Set<String> overridden =
        Strings.ofAddon(app::pack, addon.name(), tag -> Pack.EMPTY, languages).names();
    if (language == null || overridden.isEmpty()) {
      return Future.succeededFuture(UnaryOperator.identity());
    }
    return packs
        .load(addon, languages)
        .map(
            loaded -> {
              Strings wanted = packs.held(app, addon, language);
              return Phrasebook.of(originals(addon, overridden, language)).in(wanted::find)::say;
            });
  }

  /** As an addon finds them, which knows nothing of the app's default language. */
  private Map<String, String> originals(Addon addon, Set<String> keys, String language) {
    Strings own =
        Strings.of(
            tag -> Pack.EMPTY,
            "",
            tag -> packs.held(addon, tag),
            Languages.chain(language, Languages.LAST));
    Map<String, String> originals = new HashMap<>();
    keys.forEach(key -> originals.compute(key, (same, none) -> own.find(key)));
    return originals;
  }

  /** The titles of an app's search types in one language, by type, as far as packs have them. */
  public Map<String, String> searchTypes(AppView app, String language) {
    Map<String, String> titles = new HashMap<>();
    for (Addon addon : withSearchTypes(app)) {
      Phrasebook phrases =
          Phrasebook.of(packs.held(addon, Languages.LAST).strings())
              .in(packs.held(app, addon, language)::find);
      addon
          .manifest()
          .searchTypes()
          .forEach(
              (name, type) ->
                  titles.computeIfAbsent(
                      name, first -> phrases.exactly(requireNonNullElse(type.title(), name))));
    }
    return titles;
  }

  /** Fetches the packs that {@link #searchTypes} needs, briefly. It never fails. */
  public Future<?> loadSearchTypes(AppView app) {
    List<String> languages =
        app.settings().languages().stream()
            .flatMap(language -> app.languagesFor(language).stream())
            .distinct()
            .toList();
    return Future.join(
        withSearchTypes(app).stream().map(addon -> packs.load(addon, languages)).toList());
  }

  private static List<Addon> withSearchTypes(AppView app) {
    return app.addons().all().values().stream()
        .filter(addon -> !addon.manifest().searchTypes().isEmpty())
        .toList();
  }
}
