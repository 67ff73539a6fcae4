package dev.inlay.admin.screen;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import java.util.stream.Collectors;

/**
 * A page-link to one of this addon's screens. Inlay turns it into the app's own kind of address.
 */
public record Link(String zone, String module, String screen, Query query) {
  public static final String CMS = "cms";
  public static final String ADMIN = "adminzone";

  public static Link cms(String module) {
    return new Link(CMS, module, "browse", Query.EMPTY);
  }

  public static Link admin(String module) {
    return new Link(ADMIN, module, "browse", Query.EMPTY);
  }

  /** Another screen of the same module, with the same query. */
  public Link to(String other) {
    return new Link(zone, module, other, query);
  }

  /** Replaces a parameter. An empty value removes it. */
  public Link with(String key, Object value) {
    String text = value instanceof JsonNode node ? Trees.text(node) : value.toString();
    return new Link(
        zone, module, screen, query.without(key::equals).with(key, text.isEmpty() ? null : text));
  }

  /** The path at which the manifest says that this screen is served. */
  public String path() {
    return "/" + zone + "/" + module + "/" + screen;
  }

  public String href() {
    return "inlay:"
        + zone
        + ":"
        + module
        + ":"
        + screen
        + query.pairs().stream()
            .map(pair -> ":" + Percent.encode(pair.key()) + "=" + Percent.encode(pair.value()))
            .collect(Collectors.joining());
  }
}
