package dev.inlay.registry.preview;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.manifest.Block;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Privilege;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.registry.callback.Target;
import dev.inlay.registry.catalog.Installation.Outcome;
import dev.inlay.registry.lifecycle.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a step would change.
 *
 * @param from the version that serves now, if one does
 * @param to the version that would serve, if one would
 * @param keys the manifest's top-level keys that an upgrade alters
 * @param access each screen, block and privilege that stays, but for other people
 * @param schema the provider's report on the migration, if there is one
 */
public record Preview(
    String name,
    Outcome outcome,
    @Nullable String from,
    @Nullable String to,
    @Nullable Boolean purge,
    List<String> keys,
    Difference modules,
    Difference screens,
    Difference blocks,
    Difference privileges,
    List<AccessChange> access,
    List<Target> callbacks,
    @Nullable ObjectNode schema) {
  /** A {@code screen}, a {@code block} or a {@code privilege} whose rule changes. */
  record AccessChange(String kind, String name, Access from, Access to) {}

  public static Preview of(Step step, @Nullable ObjectNode migration) {
    Manifest before = step.before() == null ? null : step.before().whole();
    Manifest after = step.after();
    Parts old = Parts.of(before);
    Parts next = Parts.of(after);
    return new Preview(
        step.name(),
        step.outcome(),
        before == null ? null : before.version(),
        after == null ? null : after.version(),
        step.purge(),
        before == null || after == null ? List.of() : Difference.keys(before, after),
        Difference.between(old.modules(), next.modules()),
        Difference.between(old.screens(), next.screens()),
        Difference.between(old.blocks(), next.blocks()),
        Difference.between(old.privileges(), next.privileges()),
        Stream.of(
                accessChanges("screen", old.screens(), next.screens(), Screen::access),
                accessChanges("block", old.blocks(), next.blocks(), Block::access),
                accessChanges("privilege", old.privileges(), next.privileges(), Privilege::access))
            .flatMap(List::stream)
            .toList(),
        step.target().stream().toList(),
        migration);
  }

  private static <T> List<AccessChange> accessChanges(
      String kind, Map<String, T> before, Map<String, T> after, Function<T, Access> rule) {
    List<AccessChange> changes = new ArrayList<>();
    after.forEach(
        (name, part) -> {
          T old = before.get(name);
          if (old != null && !admitAlike(rule.apply(old), rule.apply(part))) {
            changes.add(new AccessChange(kind, name, rule.apply(old), rule.apply(part)));
          }
        });
    return changes;
  }

  private static boolean admitAlike(Access one, Access other) {
    return one.kind() == other.kind()
        && Set.copyOf(one.groups()).equals(Set.copyOf(other.groups()));
  }
}
