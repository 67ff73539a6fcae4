package dev.inlay.gateway.apps;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.plan.PagePlan;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.kit.apps.AppTable;
import dev.inlay.kit.purge.PurgeFollower;
import dev.inlay.kit.purge.Purges;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.snapshot.Replicas;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The gateway's copy of the apps, and the newest revisions that it has seen. */
@Singleton
public final class Directory {
  /** Of the registry's snapshot, the gateway needs only this. */
  record AddonsRevision(long revision) implements Snapshot {}

  private final Replica<AppTable> apps;
  private final Replica<AddonsRevision> addons;
  private final PurgeFollower purges;
  private final AtomicLong siteWritten = new AtomicLong();
  private final AtomicLong addonsWritten = new AtomicLong();

  Directory(Replicas replicas, Services services, Purges purges) {
    Replica.Source<AppSnapshot> owner =
        services.pages().documents().snapshots(Internal.APPS, AppSnapshot.class);
    this.apps =
        replicas.follow(
            "apps",
            Change.SITE,
            known ->
                owner
                    .read(known == null ? null : new AppSnapshot(known.revision(), List.of()))
                    .map(
                        now ->
                            known != null && now.revision() == known.revision()
                                ? known
                                : AppTable.of(now)));
    this.addons =
        replicas.followIfReachable(
            "addons",
            Change.ADDONS,
            services.registry().documents().snapshots(Internal.ADDONS, AddonsRevision.class));
    this.purges = purges.follower();
  }

  /** The app at a place, or a problem that says why there is none. */
  public AppTable.Match match(String authority, String path) {
    AppTable table = apps.current();
    if (table == null) {
      throw new ProblemException(503, "The site is starting. Try again in a moment.");
    }
    AppTable.Match match = table.match(authority, path);
    if (match == null) {
      throw new ProblemException(404, "No site is at this address.");
    }
    return match;
  }

  /** Completes when the write that a response reports is sure to be seen by what follows. */
  public Future<Void> absorb(MultiMap response) {
    addonsWritten.accumulateAndGet(
        Internal.revision(response.get(Internal.ADDONS_REVISION)), Math::max);
    long site = Internal.revision(response.get(Internal.SITE_REVISION));
    siteWritten.accumulateAndGet(site, Math::max);
    return apps.catchUp(site)
        .compose(seen -> purges.catchUp(Internal.revision(response.get(Internal.PURGES_REVISION))));
  }

  /** Tells a page service how new its snapshots must be. */
  public void demandRevisions(MultiMap request) {
    request.add(
        Internal.SITE_REVISION, Long.toString(Math.max(siteWritten.get(), apps.revision())));
    request.add(Internal.ADDONS_REVISION, Long.toString(addonsRevision()));
    request.add(Internal.PURGES_REVISION, Long.toString(purges.table().head()));
  }

  /** Whether neither the page nor any addon has changed since a plan was made. */
  public boolean isCurrent(AppSnapshot.Place place, PagePlan.Basis basis) {
    long written = siteWritten.get();
    // Until the snapshot has a write, nothing says which pages it touched.
    long needed = written > apps.revision() ? written : place.changedAt(basis.page());
    return basis.siteRevision() >= needed && basis.addonsRevision() >= addonsRevision();
  }

  private long addonsRevision() {
    return Math.max(addonsWritten.get(), addons.revision());
  }
}
