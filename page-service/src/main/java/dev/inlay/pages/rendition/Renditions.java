package dev.inlay.pages.rendition;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.kit.service.Futures;
import dev.inlay.pages.language.AddonPacks;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.media.MediaAddresses;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Rendition;
import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.Viewer;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Makes renditions, and keeps them. The latest is kept with its markup, and the others here. */
@Singleton
public final class Renditions {
  private static final long MAX_BYTES = 32 << 20;

  /** Language packs that a rendering turns out to want are fetched, and it is done again. */
  private static final int MAX_ROUNDS = 3;

  private record Key(long late, Object edition, Object viewer) {}

  private record Round<T>(T result, Scope scope, AppEnvironment environment) {}

  private final Workers workers;
  private final AddonPacks packs;
  private final MediaAddresses media;
  private final long allowance;
  private final Map<Key, Promise<Rendition>> flights = new ConcurrentHashMap<>();
  private final Cache<Key, Rendition> others =
      Caffeine.newBuilder()
          .maximumWeight(MAX_BYTES)
          .weigher(
              (Key key, Rendition made) ->
                  (int) Math.min(MAX_BYTES, 512 + made.section().plan().size()))
          .expireAfterAccess(Duration.ofMinutes(30))
          .build();

  Renditions(Workers workers, AddonPacks packs, MediaAddresses media, Limits limits) {
    this.workers = workers;
    this.packs = packs;
    this.media = media;
    this.allowance = limits.fragment().asLongValue();
  }

  /** The rendition for a viewer. It is complete at once if it has been made before. */
  public Future<Rendition> of(AppView app, Part.Late late, Viewer viewer) {
    Rendition latest = late.latest();
    if (latest != null && latest.holdsFor(app.edition(), viewer)) {
      return Future.succeededFuture(latest);
    }
    Rendition other =
        latest == null ? null : others.getIfPresent(keyOf(late, app.edition(), viewer));
    return other != null && other.holdsFor(app.edition(), viewer)
        ? Future.succeededFuture(other)
        : makeOnce(app, late, viewer);
  }

  private Future<Rendition> makeOnce(AppView app, Part.Late late, Viewer viewer) {
    Key key = new Key(late.number(), app.edition(), viewer);
    Promise<Rendition> mine = Promise.promise();
    Promise<Rendition> flying = flights.putIfAbsent(key, mine);
    if (flying != null) {
      return Futures.here(flying.future());
    }
    return rounds(app, viewer, false, scope -> scope.run(late.script()), 1)
        .map(
            round ->
                keep(
                    late,
                    new Rendition(
                        round.result(),
                        round.scope().read(),
                        app.edition(),
                        viewer,
                        round.scope().freshUntil())))
        .andThen(
            result -> {
              flights.remove(key);
              mine.handle(result);
            });
  }

  /** A live answer is rendered once and forgotten, so a first rendition takes no room here. */
  private Rendition keep(Part.Late late, Rendition made) {
    Rendition before = late.latest();
    late.remember(made);
    if (before != null) {
      others.put(keyOf(late, before.edition(), before.viewer()), before);
      others.put(keyOf(late, made.edition(), made.viewer()), made);
    }
    return made;
  }

  private static Key keyOf(Part.Late late, Object edition, Viewer viewer) {
    return new Key(late.number(), edition, late.dimensions().stream().map(viewer::along).toList());
  }

  /** Does some work, on a worker, in a scope that is checking. */
  public <T> Future<T> check(AppView app, Viewer viewer, Function<Scope, T> work) {
    return rounds(app, viewer, true, work, 1).map(Round::result);
  }

  private <T> Future<Round<T>> rounds(
      AppView app, Viewer viewer, boolean checking, Function<Scope, T> work, int number) {
    AppEnvironment environment = new AppEnvironment(app, packs, media);
    Scope scope = new Scope(environment, viewer, allowance, checking);
    return workers
        .run(() -> new Round<>(work.apply(scope), scope, environment))
        .compose(
            round ->
                environment
                    .loadPacks()
                    .compose(
                        arrived -> {
                          if (arrived && number < MAX_ROUNDS) {
                            return rounds(app, viewer, checking, work, number + 1);
                          }
                          if (environment.lackedPacks()) {
                            scope.expireAt(System.currentTimeMillis() + AddonPacks.RETRY_MS);
                          }
                          return Future.succeededFuture(round);
                        }));
  }
}
