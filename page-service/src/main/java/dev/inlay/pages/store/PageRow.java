package dev.inlay.pages.store;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.json.Json;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.PageSource;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.NamedQuery;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A stored page, or the mark that one was deleted. */
@Entity
@Table(name = "page")
// Named queries are parsed at start. The parser's first use is too slow for an event loop.
@NamedQuery(name = PageRow.CHANGED, query = "from PageRow where revision > ?1")
public class PageRow {
  static final String CHANGED = "PageRow.changed";

  /** {@code app/zone/page}. Neither an app's name nor a zone's has a slash. */
  @Id String path;

  /** A {@link PageSource} as JSON; null once the page is deleted. */
  @Nullable String source;

  /** Whether its last author may write script. */
  boolean trusted;

  long revision;

  /** When it last changed, in milliseconds since the epoch; 0 if that is not known. */
  long saved;

  static String path(String app, String zone, String page) {
    return app + "/" + zone + "/" + page;
  }

  String app() {
    return path.substring(0, path.indexOf('/'));
  }

  public PageKey key() {
    return keyOf(path);
  }

  static PageKey keyOf(String path) {
    String[] parts = path.split("/", 3);
    return new PageKey(parts[1], parts[2]);
  }

  public PageSource source() {
    return Json.read(requireNonNull(source), PageSource.class).withSanitize(!trusted);
  }

  void setSource(PageSource page) {
    source = Json.write(page);
    trusted = !page.sanitize();
  }

  /** Its entity tag, in quotes. */
  public String tag() {
    return "\"" + revision + "\"";
  }
}
