package dev.inlay.gateway.apps;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.plan.PagePlan;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.kit.apps.AppTable;
import dev.inlay.kit.purge.PurgeFollower;
import dev.inlay.kit.purge.Purges;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.snapshot.Replicas;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The gateway's copy of the apps, and the newest revisions that it has seen. */
@Singleton
public final class Directory {

  private final Replica<AppTable> apps;
  private final Replica<AddonTable> addons;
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
    Replica.Source<AddonTable.Wire> registry =
        services.registry().documents().snapshots(Internal.ADDONS, AddonTable.Wire.class);
    this.addons =
        replicas.followIfReachable(
            "addons",
            Change.ADDONS,
            known ->
                registry
                    .read(known == null ? null : new AddonTable.Wire(known.revision(), List.of()))
                    .map(
                        now ->
                            known != null && now.revision() == known.revision()
                                ? known
                                : AddonTable.of(now)));
    this.purges = purges.follower();
  }

  /** The app at a place, or a problem that says why there is none. */
  public AppTable.Match match(String authority, String path) {
    return match(authority, path, Set.of());
  }

  /** The same, among the apps that have not declined the request. */
  public AppTable.Match match(String authority, String path, Set<String> declined) {
    AppTable.Match match = table().match(authority, path, declined);
    if (match == null) {
      throw new ProblemException(404, "No site is at this address.");
    }
    return match;
  }

  /**
   * The app that a call to the API is about: the one it names, else the one at its host, else the
   * demo's.
   */
  public AppSnapshot.Place appFor(@Nullable String name, String authority) {
    AppTable.Match atHost = name == null ? table().match(authority, "/") : null;
    AppSnapshot.Place app =
        atHost != null ? atHost.place() : table().named(requireNonNullElse(name, "main"));
    if (app == null) {
      throw new ProblemException(404, new Fault("app", name, "an app that exists"));
    }
    return app;
  }

  private AppTable table() {
    AppTable table = apps.current();
    if (table == null) {
      throw new ProblemException(503, "The site is starting. Try again in a moment.");
    }
    return table;
  }

  public AddonTable addons() {
    return requireNonNullElse(addons.current(), AddonTable.UNKNOWN);
  }

  /**
   * Whether an addon of this name answers for a part of the API. Until the registry has been read,
   * any may.
   */
  public boolean mayHaveApi(String name) {
    return addons.current() == null
        ? Names.SLUG.matcher(name).matches()
        : addons().withApi().contains(name);
  }

  /** Completes when the write that a response reports is sure to be seen by what follows. */
  public Future<Void> absorb(MultiMap response) {
    long installed = Internal.revision(response.get(Internal.ADDONS_REVISION));
    addonsWritten.accumulateAndGet(installed, Math::max);
    long site = Internal.revision(response.get(Internal.SITE_REVISION));
    // The writer has no answer yet, so until this ends the plans that it outdates may be served.
    return apps.catchUp(site)
        .compose(waited -> site > apps.revision() ? readOrGiveUp() : Future.succeededFuture())
        .andThen(seen -> siteWritten.accumulateAndGet(site, Math::max))
        .compose(seen -> installed == 0 ? Future.succeededFuture() : addons.catchUp(installed))
        .compose(seen -> purges.catchUp(Internal.revision(response.get(Internal.PURGES_REVISION))));
  }

  /** Ends with a newer snapshot, or with the knowledge that the page service is away. */
  private Future<Void> readOrGiveUp() {
    return Futures.here(apps.refresh()).otherwiseEmpty();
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
    return isSince(place.changedAt(basis.page()), basis);
  }

  /** The same, but for other pages that were added since. */
  public boolean isUnrevoked(AppSnapshot.Place place, PagePlan.Basis basis) {
    return isSince(place.revokedAt(basis.page()), basis);
  }

  private boolean isSince(long change, PagePlan.Basis basis) {
    long written = siteWritten.get();
    // Until the snapshot has a write, nothing says which pages it touched. If the page service has
    // died since, doubting every plan would end the site, so this gateway serves what the others
    // do.
    long needed = written > apps.revision() && !apps.isFailing() ? written : change;
    return basis.siteRevision() >= needed && basis.addonsRevision() >= addonsRevision();
  }

  private long addonsRevision() {
    return Math.max(addonsWritten.get(), addons.revision());
  }
}
