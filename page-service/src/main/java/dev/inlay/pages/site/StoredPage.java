package dev.inlay.pages.site;

import dev.inlay.contracts.access.Access;
import dev.inlay.pages.plan.Plan;
import java.util.Set;

/** A stored page, compiled. */
public record StoredPage(String title, Plan plan, String layout, Access access) {
  /** Its translation into a language, or itself if it has none. */
  public StoredPage in(String language) {
    return this;
  }

  /** The languages that it is translated into. */
  public Set<String> languages() {
    return Set.of();
  }
}
