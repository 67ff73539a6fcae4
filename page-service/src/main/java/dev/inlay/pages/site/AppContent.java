package dev.inlay.pages.site;

import java.util.Map;
import java.util.SortedMap;

/**
 * One app with its zones and pages.
 *
 * @param revision the site's revision when its settings or zones last changed
 */
public record AppContent(
    String name,
    long revision,
    App settings,
    SortedMap<String, Zone> zones,
    Map<PageKey, StoredPage> pages) {}
