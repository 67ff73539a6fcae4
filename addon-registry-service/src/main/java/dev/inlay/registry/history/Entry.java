package dev.inlay.registry.history;

import dev.inlay.contracts.access.Member;
import dev.inlay.registry.catalog.Installation.Outcome;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * One change to an addon, or one attempt that failed.
 *
 * @param time RFC 3339
 * @param action what was done or, unless it {@code succeeded}, what was tried
 * @param from the version that an upgrade replaced
 * @param purge whether a removal asked the addon to delete its data
 * @param failure why it failed, or the failure that a forced removal passed over
 * @param detail such as a rollout's share, why it was rolled back, or the names of changed options
 */
public record Entry(
    String time,
    Actor by,
    Outcome action,
    boolean succeeded,
    String version,
    @Nullable String from,
    URI url,
    @Nullable Boolean purge,
    @Nullable String failure,
    @Nullable String detail) {
  /** The member who asked, as they were called then. */
  public record Actor(String id, String name) {
    public static Actor of(Member member) {
      return new Actor(member.id(), member.name());
    }
  }
}
