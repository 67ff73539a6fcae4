package dev.inlay.pages.site;

import dev.inlay.pages.plan.Part;
import java.util.Locale;

/** Where a stored page is within its app. */
public record PageKey(String zone, String page) {
  private static final String PANEL = "panel_";

  /** The page that fills one of a zone's panels. */
  public static PageKey panel(String zone, Part.Slot side) {
    return new PageKey(zone, PANEL + side.name().toLowerCase(Locale.ROOT));
  }

  /** Panels are parts of other pages, and have no address. */
  public boolean isPanel() {
    return page.startsWith(PANEL);
  }
}
