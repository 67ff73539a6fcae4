package dev.inlay.search.document;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.wire.SearchRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing to find, at one version.
 *
 * @param since tells this installation of its addon from an earlier one
 * @param link a page-link; null for a content row that has no screen
 * @param date in milliseconds since the epoch
 * @param apps empty for every app
 */
public record Document(
    String addon,
    long since,
    String type,
    String id,
    long version,
    boolean deleted,
    String title,
    String body,
    @Nullable String link,
    String language,
    @Nullable String author,
    @Nullable Long date,
    Access access,
    List<String> apps) {
  public static final long MAX_VERSION = Long.MAX_VALUE / 2;

  /** The same for all its versions. */
  @JsonIgnore
  public String key() {
    return Owners.installation(addon, since) + "/" + type + "/" + id;
  }

  /**
   * Of two copies the higher wins, and of equal ones the later. A deletion beats its own version.
   */
  @JsonIgnore
  public long rank() {
    return 2 * version + (deleted ? 1 : 0);
  }

  /** Null if its link names none. */
  @JsonIgnore
  public @Nullable String zone() {
    String zone = link == null ? "" : SearchRules.place(link).split(":", 2)[0];
    return Names.SLUG.matcher(zone).matches() ? zone : null;
  }
}
