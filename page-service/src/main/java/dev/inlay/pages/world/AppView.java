package dev.inlay.pages.world;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.manifest.Screen;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.addon.AppAddons;
import dev.inlay.pages.addon.OptionValues;
import dev.inlay.pages.files.SiteFiles;
import dev.inlay.pages.files.ThemeFiles;
import dev.inlay.pages.language.Languages;
import dev.inlay.pages.language.Pack;
import dev.inlay.pages.language.Strings;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.Route;
import dev.inlay.pages.routing.RouteTable;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.App;
import dev.inlay.pages.site.AppContent;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.site.Zone;
import dev.inlay.pages.theme.LayoutData;
import dev.inlay.pages.theme.Themes;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One app at one moment: its pages, the addons that are on in it, its routes and its layouts. */
public final class AppView implements Catalog {
  private record LayoutKey(String name, LayoutData data) {}

  private final long siteRevision;
  private final AppContent content;
  private final long addonsRevision;
  private final AppAddons addons;
  private final SiteFiles files;
  private final Themes themes;
  private final List<String> zones;
  private final RouteTable routes;
  private final Object edition = new Object();

  /** Bounded by the app's own zones, layouts and languages. */
  private final Map<LayoutKey, Plan> layouts = new ConcurrentHashMap<>();

  AppView(
      long siteRevision,
      AppContent content,
      long addonsRevision,
      AppAddons addons,
      SiteFiles files,
      Themes themes) {
    this.siteRevision = siteRevision;
    this.content = content;
    this.addonsRevision = addonsRevision;
    this.addons = addons;
    this.files = files;
    this.themes = themes;
    this.zones =
        Stream.concat(Stream.of(ROOT_ZONE, "site"), content.zones().keySet().stream())
            .distinct()
            .toList();
    App app = content.settings();
    List<Route> custom =
        app.routes().stream().map(route -> Route.parse(route.path(), route.to())).toList();
    this.routes = new RouteTable(app.basePath(), app.links(), custom, app.languages(), this);
  }

  boolean isOf(long site, Addons installed, SiteFiles indexed) {
    return siteRevision == site
        && addonsRevision == installed.revision()
        && files.revision() == indexed.revision();
  }

  public long siteRevision() {
    return siteRevision;
  }

  public long addonsRevision() {
    return addonsRevision;
  }

  public AppContent content() {
    return content;
  }

  public AppAddons addons() {
    return addons;
  }

  /** See {@link AppAddons#options}. */
  public OptionValues options(Addon addon, @Nullable String language) {
    return addons.options(addon, language);
  }

  /** The site's revision when this app's settings last changed. */
  public long revision() {
    return content.revision();
  }

  public String name() {
    return content.name();
  }

  public App settings() {
    return content.settings();
  }

  public RouteTable routes() {
    return routes;
  }

  public SiteFiles files() {
    return files;
  }

  /** A zone that {@link #zones} lists. */
  public Zone zone(String name) {
    return requireNonNull(content.zones().get(name));
  }

  public @Nullable StoredPage page(String zone, String page) {
    PageKey key = new PageKey(zone, page);
    return key.isPanel() ? null : content.pages().get(key);
  }

  /** A zone's own panel. For the top and the bottom, the root zone's stands in. */
  public @Nullable StoredPage panel(String zone, Part.Slot side) {
    StoredPage own = content.pages().get(PageKey.panel(zone, side));
    boolean shared = side == Part.Slot.TOP || side == Part.Slot.BOTTOM;
    return own != null || !shared ? own : content.pages().get(PageKey.panel(ROOT_ZONE, side));
  }

  public @Nullable Addon addon(String name) {
    return addons.all().get(name);
  }

  public Addons.@Nullable BlockDef block(String name) {
    return addons.blocks().get(name);
  }

  public Addons.@Nullable ModuleDef module(String zone, String page) {
    return addons.modules().get(new PageKey(zone, page));
  }

  /** The screen that a target names; null if it is a stored page, or is not declared. */
  public @Nullable Screen screen(Target target) {
    Addons.ModuleDef module = target.screen() == null ? null : module(target.zone(), target.page());
    return module == null ? null : module.module().screens().get(target.screen());
  }

  public Permissions permissions() {
    return new Permissions(this, content.grants());
  }

  /** Stands for this view in what is made from it, without keeping it alive. */
  public Object edition() {
    return edition;
  }

  public ThemeFiles theme() {
    return files.theme(settings().theme());
  }

  /** The languages whose packs are tried for one that is wanted. */
  public List<String> languagesFor(String language) {
    return Languages.chain(language, settings().languages().get(0));
  }

  /** The app's own strings and overrides in one language. */
  public Pack pack(String language) {
    return files.pack(name(), language);
  }

  /** The app's own strings and Inlay's. */
  public Strings strings(String language) {
    return Strings.own(this::pack, languagesFor(language));
  }

  /** A layout, as a plan that is late. */
  public Plan layout(String name, String zone, String language, Set<Part.Slot> panels) {
    LayoutData data =
        new LayoutData(
            settings().title(),
            zone,
            zone(zone).title(),
            language,
            settings().languages().size() > 1,
            panels);
    return layouts.computeIfAbsent(
        new LayoutKey(name, data), key -> themes.layout(theme(), name, data).toPlan());
  }

  @Override
  public Collection<String> zones() {
    return zones;
  }

  @Override
  public String defaultPage(String zone) {
    Zone settings = content.zones().get(zone);
    String usual =
        settings == null || settings.defaultPage() == null
            ? settings().defaultPage()
            : settings.defaultPage();
    // A manifest can use a name once, so this is how one addon gives several zones a front page.
    boolean standsIn =
        hasModule(zone, zone) && !hasModule(zone, usual) && !hasStoredPage(zone, usual);
    return standsIn ? zone : usual;
  }

  @Override
  public boolean hasStoredPage(String zone, String page) {
    return page(zone, page) != null;
  }

  @Override
  public boolean hasModule(String zone, String page) {
    return module(zone, page) != null;
  }
}
