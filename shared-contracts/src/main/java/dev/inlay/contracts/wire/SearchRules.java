package dev.inlay.contracts.wire;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.text.Percent;
import java.util.List;
import java.util.Map;

/**
 * Who may see what in each app, as the search service needs it. A document is indexed with the
 * {@link #place} of its link, and a query takes only the places that its visitor may see, so a
 * changed rule touches no document.
 *
 * @param revision the sum of the site's revision and the addons'
 */
public record SearchRules(long revision, Map<String, App> apps) implements Snapshot {
  /** On the page service: GET this snapshot. */
  public static final String PATH = "/internal/v1/search/rules";

  /** On the page service: POST {@link Links}, and get a list of their addresses. */
  public static final String LINKS = "/internal/v1/search/links";

  /** On the page service: POST, to have every stored page sent again. */
  public static final String REFILL = "/internal/v1/search/refill";

  /** Where documents are sent. */
  public static final String TOPIC = "inlay.search";

  /** The owner of stored pages' documents. */
  public static final String PLATFORM = "inlay";

  /** The type of stored pages' documents. */
  public static final String PAGE = "page";

  /** The most characters in a document's title. */
  public static final int MAX_TITLE = 1_000;

  /** The most characters in a document's body. */
  public static final int MAX_BODY = 1_000_000;

  /**
   * One app.
   *
   * @param addons those that are on
   * @param live those among them that implement the search hook
   * @param zones each one's title, by name
   * @param languages the default first
   * @param titles its own word for the results page, in the languages in which it has one
   * @param types by language, the titles of those types of document that are translated
   * @param translated for each of the other languages, the places of the pages that are written in
   *     it
   */
  public record App(
      List<Gate> gates,
      List<String> addons,
      List<String> live,
      Map<String, String> zones,
      List<String> languages,
      Map<String, String> titles,
      Map<String, Map<String, String>> types,
      Map<String, List<String>> translated) {
    public App {
      titles = requireNonNullElse(titles, Map.of());
      types = requireNonNullElse(types, Map.of());
      translated = requireNonNullElse(translated, Map.of());
    }
  }

  /** Places that are for whoever passes all of some rules. */
  public record Gate(List<Access> rules, List<String> places) {}

  /** Page-links, as a visitor with this language follows them. */
  public record Links(String app, String language, List<String> links) {}

  /** The part of a page-link that decides who may follow it: {@code zone:page:screen}. */
  public static String place(String link) {
    String[] parts = {"", "", ""};
    int found = 0;
    String action = null;
    for (String part : link.split("#", 2)[0].split(":", -1)) {
      int equals = part.indexOf('=');
      if (equals <= 0 && found < parts.length) {
        parts[found++] = Percent.decode(part);
      } else if (equals > 0
          && action == null
          && Percent.decode(part.substring(0, equals)).equals("action")) {
        action = Percent.decode(part.substring(equals + 1));
      }
    }
    return (parts[0].isEmpty() ? "welcome" : parts[0])
        + ":"
        + parts[1]
        + ":"
        + (parts[2].isEmpty() && action != null ? action : parts[2]);
  }
}
