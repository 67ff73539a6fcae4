package dev.inlay.pages.addon;

import dev.inlay.contracts.manifest.Listener;
import dev.inlay.pages.site.App;
import dev.inlay.pages.site.PageKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The addons that are on in one app, in the versions that one visitor gets, with each name's
 * winner.
 */
public final class AppAddons {
  /** A listener, and whose it is. */
  public record Hearer(Addon addon, Listener listener) {}

  private record OptionsKey(String addon, String language) {}

  private final String app;
  private final App settings;
  private final Addons installed;
  private final Map<String, Addon> byName = new TreeMap<>();
  private final Map<String, Addons.BlockDef> blocks = new HashMap<>();
  private final Map<PageKey, Addons.ModuleDef> modules = new HashMap<>();
  private final Map<Listener.Event, List<Hearer>> hearers = new EnumMap<>(Listener.Event.class);

  /** Bounded by the addons and the app's languages. */
  private final Map<OptionsKey, OptionValues> options = new ConcurrentHashMap<>();

  /** Picks from what is installed, with the canaries of the addons that are named. */
  public AppAddons(
      String app,
      App settings,
      Addons installed,
      Collection<String> canaries,
      List<Addons.Version> builtIn) {
    this.app = app;
    this.settings = settings;
    this.installed = installed;
    Stream<Addons.Version> chosen =
        installed.byName().values().stream()
            .map(
                stable ->
                    canaries.contains(stable.addon().name())
                        ? installed.canaries().getOrDefault(stable.addon().name(), stable)
                        : stable);
    Stream.concat(chosen, builtIn.stream())
        .filter(version -> !settings.disabledAddons().contains(version.addon().name()))
        .sorted(Comparator.comparing(Addons.Version::addon, precedence(settings.addonOrder())))
        .forEach(this::add);
    hearers
        .values()
        .forEach(
            list ->
                list.sort(
                    Comparator.comparingInt((Hearer hearer) -> hearer.listener().order())
                        .thenComparing(hearer -> hearer.addon().name())));
  }

  private static Comparator<Addon> precedence(List<String> order) {
    return Comparator.comparingInt(
            (Addon addon) ->
                order.contains(addon.name()) ? order.indexOf(addon.name()) : order.size())
        .thenComparingLong(Addon::since)
        .thenComparing(Addon::name);
  }

  private void add(Addons.Version version) {
    Addon addon = version.addon();
    byName.putIfAbsent(addon.name(), addon);
    version.blocks().forEach(blocks::putIfAbsent);
    version.modules().forEach(modules::putIfAbsent);
    for (Listener listener : addon.manifest().requestEvents()) {
      if (listener.isFor(app)) {
        hearers
            .computeIfAbsent(listener.event(), event -> new ArrayList<>())
            .add(new Hearer(addon, listener));
      }
    }
  }

  /** In the order of their names. */
  public Map<String, Addon> all() {
    return Collections.unmodifiableMap(byName);
  }

  public Map<String, Addons.BlockDef> blocks() {
    return Collections.unmodifiableMap(blocks);
  }

  public Map<PageKey, Addons.ModuleDef> modules() {
    return Collections.unmodifiableMap(modules);
  }

  /** The version of an addon that is being rolled out, whoever gets it. */
  public @Nullable Addon canaryOf(String name) {
    Addons.Version canary = installed.canaries().get(name);
    return canary == null || !byName.containsKey(name) ? null : canary.addon();
  }

  /** Whether any addon listens to any request event. */
  public boolean hasHearers() {
    return !hearers.isEmpty();
  }

  /** By their order, and then by name. */
  public List<Hearer> hearers(Listener.Event event) {
    return hearers.getOrDefault(event, List.of());
  }

  /** An addon's options; in the app's default language if none is given. */
  public OptionValues options(Addon addon, @Nullable String language) {
    if (addon.manifest().options().isEmpty()) {
      return OptionValues.NONE;
    }
    String usual = settings.languages().get(0);
    String wanted = language != null && settings.languages().contains(language) ? language : usual;
    return options.computeIfAbsent(
        new OptionsKey(addon.name() + " " + addon.revision(), wanted),
        key ->
            OptionValues.of(
                addon.manifest().options(),
                addon.options().getOrDefault(app, OptionValues.NONE.all()),
                List.of(wanted, wanted.split("-", -1)[0], usual),
                byName::containsKey));
  }
}
