package dev.inlay.pages.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.pages.markup.PlainText;
import dev.inlay.pages.site.AppContent;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.Site;
import dev.inlay.pages.site.StoredPage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One stored page in one language.
 *
 * @param id {@code app/zone/page language}
 * @param link names the language if the page has several
 */
record PageDocument(String id, String app, String link, String language, StoredPage page) {
  private static final QuietLog LOG = new QuietLog(PageDocument.class);

  /** Every page but the panels, in each of its app's languages that it is written in. */
  static List<PageDocument> allOf(Site site) {
    List<PageDocument> documents = new ArrayList<>();
    for (AppContent app : site.apps().values()) {
      app.pages()
          .forEach(
              (key, page) -> {
                if (!key.isPanel()) {
                  documents.addAll(of(app, key, page));
                }
              });
    }
    return documents;
  }

  /**
   * For each of an app's languages but the first, the places of the pages that are written in it.
   */
  static Map<String, List<String>> translatedPlaces(AppContent app) {
    return app.settings().languages().stream()
        .distinct()
        .skip(1)
        .collect(Collectors.toMap(language -> language, language -> placesIn(app, language)));
  }

  private static List<String> placesIn(AppContent app, String language) {
    return app.pages().entrySet().stream()
        .filter(page -> !page.getKey().isPanel() && page.getValue().languages().contains(language))
        .map(page -> SearchRules.place(linkTo(page.getKey())))
        .toList();
  }

  private static String linkTo(PageKey key) {
    return key.zone() + ":" + Percent.encodePath(key.page());
  }

  private static List<PageDocument> of(AppContent app, PageKey key, StoredPage page) {
    List<String> known = app.settings().languages();
    List<String> written =
        known.stream()
            .filter(
                language -> language.equals(known.get(0)) || page.languages().contains(language))
            .toList();
    String link = linkTo(key);
    return written.stream()
        .map(
            language ->
                new PageDocument(
                    app.name() + "/" + key.zone() + "/" + key.page() + " " + language,
                    app.name(),
                    written.size() > 1 ? link + ":lang=" + language : link,
                    language,
                    page.in(language)))
        .toList();
  }

  /**
   * All of it but its version. The rules for its link hold its access too, but when a page is
   * opened up and rewritten in one save, they would show the old text for a moment.
   */
  ObjectNode content() {
    return identity(id)
        .put("title", cut(page.title(), SearchRules.MAX_TITLE))
        .put("body", cut(text(), SearchRules.MAX_BODY))
        .put("link", link)
        .put("language", language)
        .putPOJO("access", page.access())
        .putPOJO("apps", List.of(app));
  }

  /** A page that can't be rendered must not hold up the others. */
  private String text() {
    try {
      return PlainText.of(page.plan());
    } catch (RuntimeException unrenderable) {
      LOG.warn("Search gets only the title of " + id + ": " + unrenderable.getMessage(), "none");
      return "";
    }
  }

  static ObjectNode deletion(String id) {
    return identity(id).put("deleted", true);
  }

  private static ObjectNode identity(String id) {
    return Json.tree(Map.of()).put("type", SearchRules.PAGE).put("id", id);
  }

  private static String cut(String text, int length) {
    return text.substring(0, Math.min(text.length(), length)).replace('\0', ' ');
  }
}
