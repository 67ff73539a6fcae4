package dev.inlay.registry.lifecycle;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.registry.catalog.Rollout.Terms;
import dev.inlay.registry.fetch.Fetched;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What an administrator asks for. */
public sealed interface Order {
  String name();

  /** Whether a migration may lose data. */
  default boolean confirm() {
    return false;
  }

  /**
   * This manifest, in place of any addon of its name.
   *
   * @param forwardOnly refuses a lower version, so that an old replica that registers itself as it
   *     restarts undoes no upgrade
   */
  record Install(Fetched source, boolean confirm, boolean forwardOnly) implements Order {
    @Override
    public String name() {
      return source.manifest().name();
    }
  }

  /**
   * An addon's removal.
   *
   * @param purge whether the addon is told to delete its data
   * @param force whether it goes even if its callback fails
   */
  record Remove(String name, boolean purge, boolean force) implements Order {}

  /** The site's override of an addon's schema; null for none. */
  record SetOverride(String name, @Nullable ObjectNode override, boolean confirm)
      implements Order {}

  /** An addon's schema as it stands, for a new version of the provider. */
  record Reapply(String name) implements Order {}

  /**
   * Starts a rollout, or changes the one under way.
   *
   * @param canary null keeps the present one
   * @param terms gives the new terms from the present ones
   */
  record RollOut(String name, @Nullable Fetched canary, UnaryOperator<Terms> terms)
      implements Order {}

  /** Makes the canary the stable version. */
  record Promote(String name) implements Order {}

  /**
   * Withdraws the canary.
   *
   * @param revision if given, only the canary that has it
   */
  record RollBack(String name, @Nullable Long revision, @Nullable String reason) implements Order {}
}
