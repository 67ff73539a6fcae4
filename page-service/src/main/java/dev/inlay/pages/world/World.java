package dev.inlay.pages.world;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.contracts.wire.Wording;
import dev.inlay.kit.service.Deadline;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.snapshot.Replicas;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.addon.AddonsLoader;
import dev.inlay.pages.addon.AppAddons;
import dev.inlay.pages.addon.BuiltIn;
import dev.inlay.pages.files.FileIndex;
import dev.inlay.pages.files.SiteFiles;
import dev.inlay.pages.language.GatewayTexts;
import dev.inlay.pages.site.AppContent;
import dev.inlay.pages.site.Site;
import dev.inlay.pages.store.SiteLoader;
import dev.inlay.pages.theme.Themes;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that this replica knows. */
@Singleton
public final class World {
  private static final Duration DATABASE_WAIT = Duration.ofSeconds(1);

  private final Replica<Site> site;
  private final Replica<Addons> addons;
  private final FileIndex index;
  private final Themes themes;
  private final Cache<String, AppView> views = Caffeine.newBuilder().maximumSize(10_000).build();

  private final List<BuiltIn> builtIns;

  World(
      Replicas replicas,
      SiteLoader site,
      AddonsLoader addons,
      FileIndex index,
      Themes themes,
      @io.quarkus.arc.All List<BuiltIn> builtIns) {
    this.builtIns = builtIns;
    this.site =
        replicas.follow("site", Change.SITE, known -> withFiles(site.read(known), known, index));
    this.addons = replicas.follow("addons", Change.ADDONS, addons);
    this.index = index;
    this.themes = themes;
  }

  /** The stored files are read before a site is used, so they are at least as new as it is. */
  private static Future<Site> withFiles(
      Future<Site> reading, @Nullable Site known, FileIndex index) {
    return reading.compose(
        read ->
            known != null && read.revision() == known.revision()
                ? Future.succeededFuture(read)
                : index.refresh().map(read));
  }

  /** Waits, briefly, until the snapshots are as new as a request's headers demand. */
  public Future<Void> catchUp(MultiMap request) {
    return site.catchUp(Internal.revision(request.get(Internal.SITE_REVISION)))
        .compose(done -> addons.catchUp(Internal.revision(request.get(Internal.ADDONS_REVISION))));
  }

  /**
   * The site as the database has it now, or as it was last seen if the database is slow or down.
   */
  public Future<Site> latestSite() {
    return Deadline.within(DATABASE_WAIT, Futures.here(site.refresh()))
        .otherwiseEmpty()
        .map(done -> loaded(site));
  }

  /**
   * An app as it is now.
   *
   * @throws ProblemException if there is no such app, or this replica has not loaded yet
   */
  public AppView view(String app) {
    return view(app, null);
  }

  /** The app that a call to the API names, or a 404 that names it too. */
  public AppView named(String app) {
    if (!site().apps().containsKey(app)) {
      throw new ProblemException(404, new Fault("app", app, "an app that exists"));
    }
    return view(app);
  }

  /**
   * An app as it is for a visitor who gets the canaries of some addons, named with commas between.
   */
  public AppView view(String app, @Nullable String canaries) {
    Site whole = loaded(site);
    AppContent content = whole.apps().get(app);
    if (content == null) {
      throw new ProblemException(404, "No site is at this address.");
    }
    Addons installed = loaded(addons);
    SiteFiles files = index.files();
    String key = canaries == null ? app : app + " " + canaries;
    AppView view = views.getIfPresent(key);
    if (view == null || !view.isOf(whole.revision(), installed, files)) {
      AppAddons on =
          new AppAddons(
              app,
              content.settings(),
              installed,
              canaries == null ? List.of() : List.of(canaries.split(",", -1)),
              builtInsAt(whole, installed));
      view = new AppView(whole.revision(), content, installed.revision(), on, files, themes);
      views.put(key, view);
    }
    return view;
  }

  /**
   * What is built in shows the site and the addons, so each change to either is a new revision of
   * it.
   */
  private List<Addons.Version> builtInsAt(Site whole, Addons installed) {
    long revision = (whole.revision() << 24) + installed.revision();
    return builtIns.stream()
        .map(
            own ->
                Addons.Version.of(
                    new Addon(BuiltIn.ADDRESS, revision, own.manifest(), own.channel()), null))
        .toList();
  }

  /** The stable version of every addon, and those that are built in, by name. */
  public Map<String, Addon> everyAddon() {
    Addons installed = loaded(addons);
    Map<String, Addon> all = new TreeMap<>();
    Stream.concat(
            installed.byName().values().stream(), builtInsAt(loaded(site), installed).stream())
        .forEach(version -> all.putIfAbsent(version.addon().name(), version.addon()));
    return all;
  }

  /** What gateways say to an app's visitors when they answer by themselves. */
  public Map<String, Wording> wordingOf(AppContent app) {
    SiteFiles files = index.files();
    return GatewayTexts.of(
        language -> files.pack(app.name(), language), app.settings().languages());
  }

  /** The addons as this replica has them; null until it has read the registry. */
  public @Nullable Addons addons() {
    return addons.current();
  }

  /** The site as this replica has it. */
  public Site site() {
    return loaded(site);
  }

  private static <T extends Snapshot> T loaded(Replica<T> replica) {
    T snapshot = replica.current();
    if (snapshot == null) {
      throw new ProblemException(503, "The site is starting. Try again in a moment.");
    }
    return snapshot;
  }
}
