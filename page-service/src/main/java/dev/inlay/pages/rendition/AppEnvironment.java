package dev.inlay.pages.rendition;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.addon.Arguments;
import dev.inlay.pages.language.AddonPacks;
import dev.inlay.pages.language.Strings;
import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.media.MediaAddresses;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.symbol.Environment;
import dev.inlay.pages.symbol.Symbols;
import dev.inlay.pages.symbol.Viewer;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers one rendering's questions from an app's view. It never waits, but notes what it lacked.
 */
final class AppEnvironment implements Environment {
  /** An addon's packs that were read, and whether they were all here. */
  private record Reading(Addon addon, List<String> languages, Strings strings, boolean complete) {}

  private final AppView app;
  private final AddonPacks packs;
  private final MediaAddresses media;
  private final Map<String, Reading> readings = new HashMap<>();

  AppEnvironment(AppView app, AddonPacks packs, MediaAddresses media) {
    this.app = app;
    this.packs = packs;
    this.media = media;
  }

  boolean lackedPacks() {
    return readings.values().stream().anyMatch(reading -> !reading.complete());
  }

  /**
   * Fetches the packs that were read and are due. The result says whether one that lacked has come.
   */
  Future<Boolean> loadPacks() {
    if (readings.isEmpty()) {
      return Future.succeededFuture(false);
    }
    return Future.join(
            readings.values().stream()
                .map(reading -> packs.load(reading.addon(), reading.languages()))
                .toList())
        .map(
            done ->
                readings.values().stream()
                    .anyMatch(
                        reading ->
                            !reading.complete()
                                && packs.isComplete(reading.addon(), reading.languages())));
  }

  @Override
  public @Nullable String string(@Nullable String owner, String key, String language) {
    int colon = key.indexOf(':');
    String addon = colon < 0 ? owner : key.substring(0, colon);
    String name = key.substring(colon + 1);
    String found = addon == null ? null : ofAddon(app.addon(addon), name, language);
    found = found != null ? found : app.strings(language).find(name);
    if (found != null || addon != null) {
      return found;
    }
    return app.addons().all().values().stream()
        .map(any -> ofAddon(any, name, language))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable String ofAddon(@Nullable Addon addon, String name, String language) {
    return addon == null
        ? null
        : readings
            .computeIfAbsent(addon.name(), same -> read(addon, language))
            .strings()
            .find(name);
  }

  private Reading read(Addon addon, String language) {
    List<String> languages = app.languagesFor(language);
    boolean complete = packs.isComplete(addon, languages);
    return new Reading(addon, languages, packs.held(app, addon, language), complete);
  }

  @Override
  public String siteName() {
    return app.settings().title();
  }

  @Override
  public boolean hasAddon(String name) {
    return app.addon(name) != null;
  }

  @Override
  public @Nullable Object option(String addon, String name, String language) {
    Addon owner = app.addon(addon);
    return owner == null ? null : app.options(owner, language).open().get(name);
  }

  @Override
  public String address(String link, Viewer viewer) {
    PageLink parsed = PageLink.parse(link);
    return app.routes().link(app.routes().resolve(parsed, viewer.target()), viewer.language())
        + parsed.anchor();
  }

  @Override
  public boolean hasZone(String name) {
    return app.zones().contains(name);
  }

  @Override
  public boolean hasPage(String link, Viewer viewer) {
    Target to = app.routes().resolve(PageLink.parse(link), viewer.target());
    return to.zone().equals(Internal.GATEWAY_ZONE)
        || app.hasStoredPage(to.zone(), to.page())
        || app.screen(to) != null;
  }

  @Override
  public String asset(String path) {
    return media.of(app, path);
  }

  @Override
  public boolean hasBlock(String name) {
    return app.block(name) != null;
  }

  @Override
  public @Nullable String faultOfBlock(String name, Query params) {
    Addons.BlockDef block = app.block(name);
    if (block == null) {
      return Environment.super.faultOfBlock(name, params);
    }
    try {
      Arguments.forBlock(block, params);
      return null;
    } catch (ProblemException wrong) {
      return wrong.getMessage();
    }
  }

  /** The arguments are the block's params, in the order in which it declares them. */
  @Override
  public @Nullable Plan symbol(String name, List<String> arguments) {
    Addons.BlockDef block = provider(Manifest::symbols, name);
    if (block == null) {
      return null;
    }
    List<String> declared = List.copyOf(block.block().params().keySet());
    Query params = Query.EMPTY;
    for (int i = 0; i < arguments.size(); i++) {
      params =
          params.with(i < declared.size() ? declared.get(i) : "arg" + (i + 1), arguments.get(i));
    }
    return PlanCompiler.block(block.name(), params);
  }

  @Override
  public @Nullable String blockOfTag(String name) {
    Addons.BlockDef block = provider(Manifest::tags, name);
    return block == null ? null : block.name();
  }

  /**
   * The block of the first addon that has a name, unless another's has won that block's own name.
   */
  private Addons.@Nullable BlockDef provider(
      Function<Manifest, Map<String, String>> names, String name) {
    String wanted = Symbols.normalize(name);
    for (Addon addon : app.addons().all().values()) {
      for (Map.Entry<String, String> offered : names.apply(addon.manifest()).entrySet()) {
        Addons.BlockDef block =
            Symbols.normalize(offered.getKey()).equals(wanted)
                ? app.block(offered.getValue())
                : null;
        if (block != null && block.addon().name().equals(addon.name())) {
          return block;
        }
      }
    }
    return null;
  }

  /** A zone that asks for a recent sign-in keeps its pages to itself. */
  @Override
  public @Nullable Included page(String zone, String page, Viewer viewer) {
    String here = viewer.target().zone();
    List<String> zones =
        switch (zone) {
          case "", "_SEARCH" -> Stream.concat(Stream.of(here), app.zones().stream()).toList();
          case "_SELF" -> List.of(here);
          default -> List.of(zone);
        };
    for (String candidate : zones) {
      StoredPage stored = app.content().pages().get(new PageKey(candidate, page));
      if (stored != null && (candidate.equals(here) || app.zone(candidate).signInWithin() == 0)) {
        return new Included(
            stored.in(viewer.language()).plan(),
            List.of(app.zone(candidate).access(), stored.access()));
      }
    }
    return null;
  }
}
