package dev.inlay.pages.world;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.kit.service.Deadline;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.snapshot.Replicas;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.addon.AddonsLoader;
import dev.inlay.pages.files.SiteFiles;
import dev.inlay.pages.files.SiteFolder;
import dev.inlay.pages.site.AppContent;
import dev.inlay.pages.site.Site;
import dev.inlay.pages.store.SiteLoader;
import dev.inlay.pages.theme.Themes;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.time.Duration;

/** All that this replica knows. */
@Singleton
public final class World {
  private static final Duration DATABASE_WAIT = Duration.ofSeconds(1);

  private final Replica<Site> site;
  private final Replica<Addons> addons;
  private final SiteFolder folder;
  private final Themes themes;
  private final Cache<String, AppView> views = Caffeine.newBuilder().maximumSize(10_000).build();

  World(Replicas replicas, SiteLoader site, AddonsLoader addons, SiteFolder folder, Themes themes) {
    this.site = replicas.follow("site", Change.SITE, site);
    this.addons = replicas.follow("addons", Change.ADDONS, addons);
    this.folder = folder;
    this.themes = themes;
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
    Site whole = loaded(site);
    AppContent content = whole.apps().get(app);
    if (content == null) {
      throw new ProblemException(404, "No site is at this address.");
    }
    Addons installed = loaded(addons);
    SiteFiles files = folder.files();
    AppView view = views.getIfPresent(app);
    if (view == null || !view.isOf(whole.revision(), installed, files)) {
      view = new AppView(whole.revision(), content, installed, files, themes);
      views.put(app, view);
    }
    return view;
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
