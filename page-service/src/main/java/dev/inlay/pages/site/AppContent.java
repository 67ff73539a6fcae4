package dev.inlay.pages.site;

import java.util.Map;
import java.util.SortedMap;

/**
 * One app with its zones and pages.
 *
 * @param revision the site's revision when its settings or zones last changed
 * @param epoch the revision of the last change that could touch any of its pages: to its settings,
 *     to a panel, or to which pages exist, since links and routes depend on that
 * @param edited the revision of each page that was edited since, by page-link
 */
public record AppContent(
    String name,
    long revision,
    App settings,
    SortedMap<String, Zone> zones,
    Grants grants,
    Map<PageKey, StoredPage> pages,
    long epoch,
    Map<String, Long> edited) {}
