package dev.inlay.content.screen;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.content.catalog.Platform;
import dev.inlay.content.http.Call;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.sql.Waiting;
import dev.inlay.contracts.language.AppStrings;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jboss.logging.Logger;

/**
 * Each app's words in each language, from Inlay's API. While that is away the last copy stays in
 * use, and before the first the addon's own packs do.
 */
@Singleton
final class AppWords {
  private static final Logger LOG = Logger.getLogger(AppWords.class);
  private static final Duration FRESH = Duration.ofSeconds(5);
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final int MAX_HELD = 100;

  private record Key(String app, String language) {
    static Key of(Call call) {
      return new Key(
          call.claims().path("app").asText(), call.viewer(Viewer.Role.READER).language());
    }
  }

  private final Platform platform;
  private final Cache<Key, Words> held = Caffeine.newBuilder().maximumSize(MAX_HELD).build();
  private final Cache<Key, Future<Boolean>> fetches =
      Caffeine.newBuilder().maximumSize(MAX_HELD).expireAfterWrite(FRESH).build();

  AppWords(Platform platform) {
    this.platform = platform;
  }

  /** What is here. It never waits, so it suits a block, and a transaction that is open. */
  Words latest(Call call) {
    refresh(call);
    Key key = Key.of(call);
    Words words = held.getIfPresent(key);
    return words == null ? Words.bundled(key.language()) : words;
  }

  /** Waits briefly until {@link #latest} is fresh. */
  void catchUp(Call call) {
    try {
      Waiting.on(refresh(call), PATIENCE, "The gateway");
    } catch (Waiting.Unavailable late) {
      LOG.debug("An app's strings are late", late);
    }
  }

  private Future<Boolean> refresh(Call call) {
    return fetches.get(Key.of(call), key -> fetch(key, call.token()));
  }

  private Future<Boolean> fetch(Key key, String token) {
    Future<AppStrings> own = platform.strings(key.app(), key.language(), "content", token);
    Future<AppStrings> inlay = platform.strings(key.app(), key.language(), AppStrings.INLAY, token);
    return Future.all(own, inlay)
        .map(
            both -> {
              held.put(
                  key, new Words(key.language(), own.result().byKey(), inlay.result().phrases()));
              return true;
            })
        .otherwise(
            failure -> {
              LOG.warnf("The strings of the app %s can't be read: %s", key.app(), failure);
              return false;
            });
  }
}
