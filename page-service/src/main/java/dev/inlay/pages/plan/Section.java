package dev.inlay.pages.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one call to an addon rendered.
 *
 * @param title what it would call the page
 */
public record Section(Plan plan, List<Part.Asset> assets, @Nullable String title) {
  public static Section of(Plan plan, @Nullable String title) {
    return new Section(plan, List.of(), title);
  }
}
