package dev.inlay.pages.store;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.json.Json;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.PageSource;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A stored page, or the mark that one was deleted. */
@Entity
@Table(name = "page")
public class PageRow {
  /** {@code app/zone/page}. Neither an app's name nor a zone's has a slash. */
  @Id String path;

  /** A {@link PageSource} as JSON; null once the page is deleted. */
  @Nullable String source;

  /** Whether its last author may write script. */
  boolean trusted;

  long revision;

  static String path(String app, String zone, String page) {
    return app + "/" + zone + "/" + page;
  }

  String app() {
    return path.substring(0, path.indexOf('/'));
  }

  public PageKey key() {
    String[] parts = path.split("/", 3);
    return new PageKey(parts[1], parts[2]);
  }

  public PageSource source() {
    return Json.read(requireNonNull(source), PageSource.class);
  }
}
