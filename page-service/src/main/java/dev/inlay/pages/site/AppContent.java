package dev.inlay.pages.site;

import java.util.Map;
import java.util.SortedMap;

/**
 * One app with its zones and pages.
 *
 * @param revision the site's revision when its settings or zones last changed
 * @param epoch the revision of the last change that could touch any of its pages: to its settings,
 *     to a menu or a panel, to which pages exist, or to a page's title or access, since links,
 *     routes and menus depend on those
 * @param firmEpoch the same, leaving out changes that only added a page
 * @param edited the revision of each page that was added or edited since that, by page-link
 */
public record AppContent(
    String name,
    long revision,
    App settings,
    SortedMap<String, Zone> zones,
    Grants grants,
    SortedMap<String, Menu> menus,
    Map<PageKey, StoredPage> pages,
    long epoch,
    long firmEpoch,
    Map<String, Long> edited) {}
