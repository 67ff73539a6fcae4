package dev.inlay.sdk.answer;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hook's answer. The records here fit Inlay's own points; any object that Jackson writes will do.
 */
public record HookItems(List<?> items) {
  /** For {@code admin_menu}, {@code feeds}, {@code profile_links} and {@code sitemap}. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Link(String title, String link, @Nullable String parent) {
    /** An item that leads to a page-link. */
    public Link(String title, String link) {
      this(title, link, null);
    }
  }

  /** For {@code statistics}. */
  public record Statistic(String title, long value) {}

  /** For {@code checklist}. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Task(String title, boolean done, @Nullable String link, @Nullable String detail) {}

  public static HookItems of(Object... items) {
    return new HookItems(List.of(items));
  }
}
