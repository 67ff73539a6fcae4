package dev.inlay.search.find;

import dev.inlay.contracts.text.Percent;
import dev.inlay.search.document.Document;
import dev.inlay.search.text.Snippets;
import dev.inlay.search.text.Typed;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One result. Without details it has only the first four.
 *
 * @param snippet HTML: escaped text, with a {@code mark} round each match
 * @param date RFC 3339
 */
public record Hit(
    String title,
    String url,
    String snippet,
    String type,
    @Nullable String zone,
    @Nullable String author,
    @Nullable String date,
    @Nullable String language) {
  /** A document as a hit, with its page-link standing in for its address. */
  static Hit of(Document document, Typed typed) {
    return new Hit(
        document.title(),
        addressOf(document),
        Snippets.of(document.body(), document.language(), typed),
        document.type(),
        document.zone(),
        document.author(),
        document.date() == null ? null : Instant.ofEpochMilli(document.date()).toString(),
        document.language());
  }

  static String addressOf(Document document) {
    return document.link() != null
        ? "inlay:" + document.link()
        : "/api/v1/content/"
            + document.addon()
            + "/"
            + document.type()
            + "/"
            + Percent.encode(document.id());
  }

  /** The page-link that still has to become an address; null if it has its address. */
  @Nullable String link() {
    return url.startsWith("inlay:") ? url.substring("inlay:".length()) : null;
  }

  Hit at(String address) {
    return new Hit(title, address, snippet, type, zone, author, date, language);
  }

  Hit brief() {
    return new Hit(title, url, snippet, type, null, null, null, null);
  }
}
