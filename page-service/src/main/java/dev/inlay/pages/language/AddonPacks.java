package dev.inlay.pages.language;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.kit.service.Deadline;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.media.AddonFiles;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Addons' language packs. Each is fetched when it is first wanted, and again behind the visitor's
 * back once it is a minute old. While its addon is down, the last copy stays in use.
 */
@Singleton
public final class AddonPacks {
  private static final QuietLog LOG = new QuietLog(AddonPacks.class);

  /** Well within a block's usual deadline, so a slow addon's pack can't cost a page its menu. */
  private static final Duration PATIENCE = Duration.ofMillis(500);

  private static final long REFRESH_MS = 60_000;
  private static final long MAX_WEIGHT = 32 << 20;

  /** How soon a pack that could not be fetched is asked for again. */
  public static final long RETRY_MS = 3_000;

  private record Key(String addon, long revision, String language) {}

  /** A pack; null if every attempt to fetch it has failed. */
  private record Held(@Nullable Pack pack, long size, long due) {}

  private final AddonFiles files;
  private final Workers workers;
  private final Map<Key, Promise<Void>> fetching = new ConcurrentHashMap<>();
  private final Cache<Key, Held> packs =
      Caffeine.newBuilder()
          .maximumWeight(MAX_WEIGHT)
          .weigher((Key key, Held held) -> 512 + 2 * (int) held.size())
          .build();

  AddonPacks(AddonFiles files, Workers workers) {
    this.files = files;
    this.workers = workers;
  }

  /** An addon's strings with the app's overrides, as far as its packs are here. */
  public Strings held(AppView app, Addon addon, String language) {
    return Strings.ofAddon(
        app::pack, addon.name(), tag -> held(addon, tag), app.languagesFor(language));
  }

  /** One pack; empty if it is not here. */
  public Pack held(Addon addon, String language) {
    Held held = packs.getIfPresent(new Key(addon.name(), addon.revision(), language));
    return held == null || held.pack() == null ? Pack.EMPTY : held.pack();
  }

  /** Whether all that an addon has in these languages is here. */
  public boolean isComplete(Addon addon, List<String> languages) {
    return addon.manifest().languages() == null
        || languages.stream()
            .map(language -> packs.getIfPresent(new Key(addon.name(), addon.revision(), language)))
            .allMatch(held -> held != null && held.pack() != null);
  }

  /** Fetches what is due, and waits briefly for what was never tried. Call it on an event loop. */
  public Future<Void> load(Addon addon, List<String> languages) {
    return load(addon, languages, PATIENCE);
  }

  /** The same, for a caller who can wait longer. It never fails. */
  public Future<Void> load(Addon addon, List<String> languages, Duration patience) {
    List<Future<Void>> first = new ArrayList<>();
    for (String language : addon.manifest().languages() == null ? List.<String>of() : languages) {
      Key key = new Key(addon.name(), addon.revision(), language);
      Held held = packs.getIfPresent(key);
      if (held == null) {
        first.add(Futures.here(fetch(addon, key, null)));
      } else if (held.due() <= System.currentTimeMillis()) {
        fetch(addon, key, held);
      }
    }
    return first.isEmpty()
        ? Future.succeededFuture()
        : Deadline.within(patience, Futures.here(Future.join(first).<Void>mapEmpty()))
            .otherwiseEmpty();
  }

  private Future<Void> fetch(Addon addon, Key key, @Nullable Held before) {
    Promise<Void> mine = Promise.promise();
    Promise<Void> other = fetching.putIfAbsent(key, mine);
    if (other != null) {
      return other.future();
    }
    files
        .fetch(addon, addon.resolve(addon.manifest().languages() + key.language() + ".ini"))
        .compose(fetched -> workers.run(() -> read(key, fetched)))
        .otherwise(
            failure -> {
              LOG.warn(
                  "The "
                      + key.language()
                      + " pack of the addon "
                      + key.addon()
                      + " can't be fetched: "
                      + failure.getMessage(),
                  "none");
              return new Held(
                  before == null ? null : before.pack(),
                  before == null ? 0 : before.size(),
                  System.currentTimeMillis() + RETRY_MS);
            })
        .onSuccess(
            held -> {
              packs.put(key, held);
              fetching.remove(key);
              mine.complete();
            });
    return mine.future();
  }

  /** Its declared charset is ignored: servers give one by habit, whatever an editor saved. */
  private static Held read(Key key, AddonFiles.Fetched fetched) {
    SiteFile file = fetched.file();
    Pack pack = file == null ? Pack.EMPTY : Pack.parse(file.text());
    if (!pack.faults().isEmpty()) {
      LOG.warn(
          "The "
              + key.language()
              + " pack of the addon "
              + key.addon()
              + " has lines that are skipped: "
              + pack.faults().get(0).describe(),
          "none");
    }
    return new Held(pack, file == null ? 0 : file.size(), System.currentTimeMillis() + REFRESH_MS);
  }
}
