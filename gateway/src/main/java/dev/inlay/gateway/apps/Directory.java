package dev.inlay.gateway.apps;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.snapshot.Replicas;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The gateway's copy of the apps, and the newest revisions that it has seen written. */
@Singleton
public final class Directory {
  private final Replica<AppTable> apps;
  private final AtomicLong siteWritten = new AtomicLong();
  private final AtomicLong addonsWritten = new AtomicLong();

  Directory(Replicas replicas, Services services) {
    Replica.Source<AppSnapshot> owner =
        services.pages().documents().snapshots(Internal.APPS, AppSnapshot.class);
    apps =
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

  /** Completes when the write that an API response reports is sure to be seen by what follows. */
  public Future<Void> absorb(MultiMap response) {
    addonsWritten.accumulateAndGet(
        Internal.revision(response.get(Internal.ADDONS_REVISION)), Math::max);
    long site = Internal.revision(response.get(Internal.SITE_REVISION));
    siteWritten.accumulateAndGet(site, Math::max);
    return apps.catchUp(site);
  }

  /** Tells a page service how new its snapshots must be. */
  public void demandRevisions(MultiMap request) {
    request.add(
        Internal.SITE_REVISION, Long.toString(Math.max(siteWritten.get(), apps.revision())));
    request.add(Internal.ADDONS_REVISION, Long.toString(addonsWritten.get()));
  }
}
