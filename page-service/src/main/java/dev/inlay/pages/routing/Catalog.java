package dev.inlay.pages.routing;

import java.util.Collection;

/** What exists in one app, as far as routing needs to know. */
public interface Catalog {
  /** The zone at the root of every app. */
  String ROOT_ZONE = "welcome";

  /** In the order in which {@code _SEARCH} tries them. */
  Collection<String> zones();

  /** The page that stands for a zone, and for each folder in it. */
  String defaultPage(String zone);

  boolean hasStoredPage(String zone, String page);

  boolean hasModule(String zone, String page);
}
