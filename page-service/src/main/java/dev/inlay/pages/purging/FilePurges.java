package dev.inlay.pages.purging;

import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.kit.purge.Purges;
import dev.inlay.pages.files.SiteFolder;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Purges pages' plans when a theme or a media file changes. Each replica does so when it sees the
 * change itself, so the last purge comes after the last plan made of the old files.
 */
@Singleton
final class FilePurges {
  private static final long CHECK_MS = 250;

  private final SiteFolder folder;
  private final Purges purges;

  private long purgedFor;
  private volatile boolean owesSoftPurge = true;

  FilePurges(SiteFolder folder, Purges purges) {
    this.folder = folder;
    this.purges = purges;
  }

  void start(@Observes StartupEvent event, Vertx vertx) {
    purgedFor = folder.files().revision();
    vertx.setPeriodic(CHECK_MS, timer -> check());
  }

  private void check() {
    long revision = folder.files().revision();
    if (revision != purgedFor) {
      purgedFor = revision;
      purges.purgeEventually(List.of(Tags.FILES));
    }
    if (owesSoftPurge && purges.follower().isConnected()) {
      makeStale();
    }
  }

  /**
   * The files may have changed while this replica was down. A hard purge would take every cached
   * page from the gateways, at a time when there may be no replica that is ready to make another.
   */
  private void makeStale() {
    owesSoftPurge = false;
    purges.purge(new Purge(List.of(Tags.FILES), true)).onFailure(failure -> owesSoftPurge = true);
  }
}
