package dev.inlay.gateway.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.plan.PagePlan;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.settings.GatewaySettings;
import dev.inlay.kit.purge.PurgeTable;
import dev.inlay.kit.purge.Purges;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plans that this gateway holds. */
@Singleton
public final class PlanCache {
  private static final long REFRESH_RETRY_MS = 1_000;

  /** A plan that may be served. */
  public record Hit(CachedPage page, boolean stale) {}

  private final Vertx vertx;
  private final PurgeTable purges;
  private final Directory directory;
  private final Cache<PageKey, CachedPage> plans;

  PlanCache(Vertx vertx, Purges purges, Directory directory, GatewaySettings settings) {
    this.vertx = vertx;
    this.purges = purges.table();
    this.directory = directory;
    this.plans =
        Caffeine.newBuilder()
            .maximumWeight(settings.plansSize().asLongValue())
            .weigher((PageKey key, CachedPage page) -> key.weight() + page.weight())
            .expireAfter(
                Expiry.writing(
                    (PageKey key, CachedPage page) ->
                        Duration.ofMillis(
                            Math.max(0, page.usableUntil - System.currentTimeMillis()))))
            .executor(Runnable::run)
            .build();
  }

  /** The plan for a visitor who is allowed to see it; null if there is none. */
  public @Nullable Hit find(PageKey key, AppSnapshot.Place place, @Nullable Member member) {
    for (int dimensions = 0; dimensions < 4; dimensions++) {
      CachedPage page = plans.getIfPresent(variant(key, dimensions));
      PurgeTable.Verdict verdict =
          page == null ? PurgeTable.Verdict.GONE : page.voucher.check(purges);
      if (page != null
          && verdict != PurgeTable.Verdict.GONE
          && directory.isCurrent(place, page.basis)
          && admits(page, member)) {
        return new Hit(
            page,
            verdict == PurgeTable.Verdict.STALE || System.currentTimeMillis() >= page.freshUntil);
      }
    }
    return null;
  }

  /** A plan that is outdated only by other pages' being added, which is better than no page. */
  public @Nullable CachedPage findSpare(
      PageKey key, AppSnapshot.Place place, @Nullable Member member) {
    return variants(key)
        .map(plans::getIfPresent)
        .filter(Objects::nonNull)
        .filter(
            page ->
                page.voucher.check(purges) != PurgeTable.Verdict.GONE
                    && directory.isUnrevoked(place, page.basis)
                    && admits(page, member))
        .findFirst()
        .orElse(null);
  }

  /**
   * A plan depends on the device, on the groups, on both or on neither, so a page has four keys.
   */
  private static PageKey variant(PageKey key, int dimensions) {
    return key.narrow(dimensions >= 2, dimensions % 2 == 1);
  }

  private static boolean admits(CachedPage page, @Nullable Member member) {
    return page.access.isEmpty() || page.access.stream().allMatch(access -> access.admits(member));
  }

  /** Keeps a plan, given as JSON. One that is already outdated is simply never found. */
  public Future<CachedPage> keep(PageKey key, Buffer json) {
    long now = System.currentTimeMillis();
    return vertx.executeBlocking(
        () -> {
          CachedPage page = new CachedPage(Json.read(json.toString(), PagePlan.class), now);
          PageKey own = key.narrow(page.byDevice, page.byGroups);
          plans
              .asMap()
              .merge(
                  own,
                  page,
                  (held, same) -> held.basis.purges() > page.basis.purges() ? held : page);
          variants(key).filter(other -> !other.equals(own)).forEach(plans::invalidate);
          return page;
        },
        false);
  }

  private static Stream<PageKey> variants(PageKey key) {
    return IntStream.range(0, 4).mapToObj(dimensions -> variant(key, dimensions));
  }

  /**
   * Renews a stale plan, unless that is already under way.
   *
   * @param replan gives the new plan; or nothing, if the page can no longer have one
   */
  public void refresh(PageKey key, CachedPage stale, Supplier<Future<Optional<Buffer>>> replan) {
    long next = stale.nextRefresh.get();
    if (System.currentTimeMillis() < next
        || !stale.nextRefresh.compareAndSet(next, Long.MAX_VALUE)) {
      return;
    }
    Future.succeededFuture()
        .compose(start -> replan.get())
        .compose(plan -> plan.isPresent() ? keep(key, plan.get()) : Future.succeededFuture())
        .onSuccess(
            renewed -> plans.asMap().remove(key.narrow(stale.byDevice, stale.byGroups), stale))
        .onFailure(failure -> stale.nextRefresh.set(System.currentTimeMillis() + REFRESH_RETRY_MS));
  }
}
