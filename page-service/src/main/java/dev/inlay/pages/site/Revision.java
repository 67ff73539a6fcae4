package dev.inlay.pages.site;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A line of a page's history.
 *
 * @param author null for a page that is older than its history
 * @param time RFC 3339
 */
public record Revision(
    long number,
    String zone,
    String page,
    String title,
    Action action,
    @Nullable Author author,
    String time) {

  /** What was done to the page. */
  public enum Action {
    CREATED,
    EDITED,
    REVERTED,
    DELETED;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Who did it, as they were called then. */
  public record Author(String id, String name) {}

  /** A revision with the page that it made, or that it deleted. */
  public record Whole(Revision revision, PageSource source) {}
}
