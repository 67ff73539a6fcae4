package dev.inlay.pages.plan;

import dev.inlay.pages.symbol.Dimension;
import dev.inlay.pages.symbol.Viewer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a {@link Part.Late} became for one viewer. It holds for all who agree with them on its
 * dimensions.
 *
 * @param edition the state of the app that it was made from
 * @param freshUntil in milliseconds since the epoch
 */
public record Rendition(
    Section section, Set<Dimension> dimensions, Object edition, Viewer viewer, long freshUntil) {
  public boolean holdsFor(Object otherEdition, Viewer other) {
    for (Dimension dimension : dimensions) {
      if (!viewer.along(dimension).equals(other.along(dimension))) {
        return false;
      }
    }
    return edition.equals(otherEdition)
        && (freshUntil == Long.MAX_VALUE || System.currentTimeMillis() < freshUntil);
  }

  /** Whether it is for one member alone, and so can't be in a page's plan. */
  public boolean isPersonal() {
    return dimensions.contains(Dimension.USER);
  }

  /** The section whose plan began with what this was made of, with this in its place. */
  public Section within(Section outer) {
    List<Part> parts = outer.plan().parts();
    Plan plan =
        parts.size() == 1
            ? section.plan()
            : new Plan(
                Stream.concat(section.plan().parts().stream(), parts.stream().skip(1)).toList(),
                section.plan().hasHeading());
    return new Section(
        plan, outer.assets(), outer.title() != null ? outer.title() : section.title());
  }
}
