package dev.inlay.pages.compose;

import dev.inlay.contracts.access.Access;
import dev.inlay.pages.cache.Fetched;
import dev.inlay.pages.plan.Section;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What goes into a layout's main slot.
 *
 * @param access the rules that the visitor passed to get it
 * @param source the screen's call; null for a stored page
 * @param nanos how long the screen took
 */
public record Main(
    Section section,
    List<Access> access,
    @Nullable Source source,
    @Nullable Fetched fetched,
    long nanos) {
  public static Main stored(Section section, List<Access> access) {
    return new Main(section, access, null, null, 0);
  }
}
