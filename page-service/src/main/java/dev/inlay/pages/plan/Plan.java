package dev.inlay.pages.plan;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parts in document order.
 *
 * @param hasHeading whether its own bytes hold an {@code h1}
 */
public record Plan(List<Part> parts, boolean hasHeading) {
  public static final Plan EMPTY = new Plan(List.of(), false);

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** What has to be rendered before the plan can be bound; null if nothing has. */
  public Part.@Nullable Late late() {
    return !parts.isEmpty() && parts.get(0) instanceof Part.Late late ? late : null;
  }

  /** The names, without their zones, of the pages that it includes. */
  public Set<String> includes() {
    Part.Late late = late();
    return late == null ? Set.of() : late.script().includes();
  }

  /** About how many bytes it holds. */
  public long size() {
    long size = 0;
    for (Part part : parts) {
      size +=
          64
              + (part instanceof Part.Bytes run
                  ? run.bytes().length()
                  : part instanceof Part.Block block ? block.source().length() : 0);
    }
    return size;
  }
}
