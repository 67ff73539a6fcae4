package dev.inlay.admin.editor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.text.Percent;

/**
 * A stored page in one language.
 *
 * @param language empty for the app's own
 */
public record PageRef(String zone, String name, String language) {
  public static PageRef of(Visit visit) {
    return new PageRef(visit.param("zone"), visit.param("name"), visit.param("language"));
  }

  /** Of a draft or a revision. */
  public static PageRef of(JsonNode row) {
    return new PageRef(
        Trees.text(row, "zone"), Trees.text(row, "page"), Trees.text(row, "language"));
  }

  public PageRef in(String other) {
    return new PageRef(zone, name, other);
  }

  PageRef inZone(String other) {
    return new PageRef(other, name, language);
  }

  public boolean isPanel() {
    return name.matches("panel_(top|left|right|bottom)");
  }

  public boolean isTranslation() {
    return !language.isEmpty();
  }

  public String pageLink() {
    return zone + ":" + Percent.encodePath(name);
  }

  /** The list that it is on. */
  public Link list() {
    return isPanel() ? Link.cms("panels") : Link.cms("pages").with("zone", zone);
  }

  public Link screen(String screen) {
    return list().to(screen).with("zone", zone).with("name", name).with("language", language);
  }

  public Address page(Visit visit) {
    return visit.inApp("zones", zone, "pages").nested(name);
  }

  /** Where its text is published. */
  public Address published(Visit visit) {
    return isTranslation()
        ? visit.inApp("zones", zone, "translations", language).nested(name)
        : page(visit);
  }

  Address draft(Visit visit) {
    return visit.inApp("zones", zone, "drafts").nested(name).with("language", language);
  }

  /** Its own part of the page's document. */
  JsonNode within(JsonNode page) {
    return isTranslation() ? page.path("translations").path(language) : page;
  }
}
