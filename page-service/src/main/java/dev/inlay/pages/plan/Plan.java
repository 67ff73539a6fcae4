package dev.inlay.pages.plan;

import java.util.List;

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
}
