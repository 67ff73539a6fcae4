package dev.inlay.sdk.platform;

import dev.inlay.contracts.access.Access;
import org.jspecify.annotations.Nullable;

/**
 * Something that the site's search can find. Its title and body are plain text.
 *
 * @param type one of the addon's search types
 * @param version a lower one never replaces a higher
 * @param link a page-link. Only those who may follow it find the document.
 * @param date RFC 3339
 * @param access public if null
 */
public record SearchDocument(
    String type,
    String id,
    long version,
    String title,
    String body,
    String link,
    @Nullable String language,
    @Nullable String author,
    @Nullable String date,
    @Nullable Access access) {
  /** A public document with no language, author or date. */
  public SearchDocument(
      String type, String id, long version, String title, String body, String link) {
    this(type, id, version, title, body, link, null, null, null, null);
  }
}
