package dev.inlay.pages.site;

import dev.inlay.contracts.access.Access;
import dev.inlay.pages.plan.Plan;

/** A stored page, compiled. */
public record StoredPage(String title, Plan plan, String layout, Access access) {}
