package dev.inlay.pages.store;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.kit.store.Store;
import dev.inlay.pages.site.Grants;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jboss.logging.Logger;

/**
 * Removes the grants of an addon that is gone, so that a later one of the same names doesn't
 * inherit them.
 */
@Singleton
public final class GrantSweeper {
  private static final Logger LOG = Logger.getLogger(GrantSweeper.class);

  private final Store store;

  GrantSweeper(Store store) {
    this.store = store;
  }

  /**
   * Starts removing what names a part of a removed addon and of no remaining one. Every replica
   * does so.
   */
  public void sweep(List<Manifest> removed, List<Manifest> remaining) {
    if (removed.isEmpty()) {
      return;
    }
    Set<String> names = namesOf(removed);
    names.removeAll(namesOf(remaining));
    store
        .detached(
            () ->
                store.write(
                    write -> Apps.all(write.session()).chain(rows -> sweep(write, rows, names))))
        .onFailure(failure -> LOG.warnf("Can't remove the grants for %s: %s", names, failure));
  }

  private static Uni<Void> sweep(Store.Write write, List<AppRow> rows, Set<String> names) {
    Uni<Void> done = Uni.createFrom().voidItem();
    for (AppRow row : rows) {
      Grants before = row.grants();
      Grants after =
          new Grants(
              without(
                  before.screens(),
                  key -> names.contains("module " + key.replaceFirst("^([^:]*:[^:]*):.*", "$1"))),
              without(before.blocks(), key -> names.contains("block " + key)),
              without(
                  before.privileges(),
                  key -> names.contains("addon " + key.substring(0, key.indexOf(':')))));
      if (!after.equals(before)) {
        row.grants = Json.write(after);
        row.revision = write.revision();
        done = done.chain(() -> write.announce(Change.SITE, "permissions.saved", row.name));
      }
    }
    return done;
  }

  private static Map<String, Access> without(Map<String, Access> rules, Predicate<String> gone) {
    Map<String, Access> left = new TreeMap<>(rules);
    left.keySet().removeIf(gone);
    return left;
  }

  private static Set<String> namesOf(List<Manifest> manifests) {
    Set<String> names = new HashSet<>();
    for (Manifest manifest : manifests) {
      names.add("addon " + manifest.name());
      manifest.blocks().keySet().forEach(block -> names.add("block " + block));
      manifest
          .modules()
          .forEach((name, module) -> names.add("module " + module.zone() + ":" + name));
    }
    return names;
  }
}
