package dev.inlay.registry.options;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.kit.events.ChangeFeed;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.registry.apps.Apps;
import dev.inlay.registry.catalog.Addon;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.catalog.Release;
import dev.inlay.registry.history.Entry;
import dev.inlay.registry.history.History;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Reads and changes options. An unknown addon or app is a 404. */
@Singleton
public final class Options {
  private static final String APP_DELETED = "dev.inlay.app.deleted";
  private static final QuietLog LOG = new QuietLog(Options.class);

  private final Store store;
  private final Catalog catalog;
  private final Apps apps;

  Options(Store store, Catalog catalog, Apps apps) {
    this.store = store;
    this.catalog = catalog;
    this.apps = apps;
  }

  void start(@Observes StartupEvent event, ChangeFeed feed) {
    feed.listen(this::notice, () -> apps.current().onSuccess(this::forgetAllBut));
  }

  public Future<Sheet> read(String name, String app) {
    return apps.current()
        .compose(site -> catalog.all().map(addons -> sheet(find(addons, name), app, site, addons)));
  }

  public Future<Written<Sheet.View>> change(
      String name, String app, UnaryOperator<Sheet> edit, Member by) {
    return apps.current()
        .compose(
            site ->
                write(
                    (write, addons) -> {
                      Addon addon = find(addons, name);
                      Sheet before = sheet(addon, app, site, addons);
                      Sheet after = edit.apply(before);
                      Addon changed =
                          addon.withOptions(app, new Addon.Values(site.revision(), after.stored()));
                      return save(write, changed, app, after.changedFrom(before), by)
                          .replaceWith(after.viewAfter(before));
                    }));
  }

  private static Uni<Void> save(
      Write write, Addon addon, String app, List<String> changed, Member by) {
    if (changed.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    Release stable = addon.stable();
    Entry entry =
        new Entry(
            Instant.now().toString(),
            Entry.Actor.of(by),
            Outcome.OPTIONS_CHANGED,
            true,
            stable.manifest().version(),
            null,
            stable.url(),
            null,
            null,
            String.join(", ", changed) + " in " + app);
    return Catalog.put(write, addon, Outcome.OPTIONS_CHANGED)
        .chain(() -> History.add(write, addon.name(), entry));
  }

  private void notice(Change change) {
    if (change.type().equals(APP_DELETED)) {
      forget(change.subject()::equals, change.data().revision());
    }
  }

  private void forgetAllBut(AppSnapshot site) {
    forget(
        app -> site.apps().stream().noneMatch(place -> place.app().equals(app)), site.revision());
  }

  /**
   * Drops the values of apps that were gone at a revision. A later app of the name keeps its own.
   */
  private void forget(Predicate<String> gone, long siteRevision) {
    write(
            (write, addons) -> {
              Uni<Void> all = Uni.createFrom().voidItem();
              for (Addon addon : addons) {
                Addon kept =
                    addon.withoutOptions(
                        (app, values) -> gone.test(app) && values.siteRevision() < siteRevision);
                if (!kept.equals(addon)) {
                  all = all.chain(() -> Catalog.put(write, kept, Outcome.OPTIONS_CHANGED));
                }
              }
              return all;
            })
        .onFailure(
            failure -> LOG.warn("A deleted app's options stay for now: " + failure, "options"));
  }

  private <T> Future<Written<T>> write(BiFunction<Write, List<Addon>, Uni<T>> work) {
    return store.detached(
        () ->
            store.write(
                write -> Catalog.all(write.session()).chain(addons -> work.apply(write, addons))));
  }

  private static Sheet sheet(Addon addon, String app, AppSnapshot site, List<Addon> addons) {
    AppSnapshot.Place place =
        site.apps().stream()
            .filter(each -> each.app().equals(app))
            .findFirst()
            .orElseThrow(
                () -> new ProblemException(404, new Fault("app", app, "the name of an app")));
    return Sheet.of(
        addon,
        app,
        needed ->
            !place.disabledAddons().contains(needed)
                && addons.stream().anyMatch(other -> other.name().equals(needed)));
  }

  private static Addon find(List<Addon> addons, String name) {
    return addons.stream()
        .filter(addon -> addon.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Catalog.unknown(name));
  }
}
