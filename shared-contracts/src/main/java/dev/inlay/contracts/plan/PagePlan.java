package dev.inlay.contracts.plan;

import dev.inlay.contracts.access.Access;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole page that visitors can share, with holes for what they can't. It always depends on the
 * language.
 *
 * @param recipe what the page service needs to fill the holes; null if there are none
 * @param access every rule that a visitor must pass
 * @param freshMs how long from now it is fresh
 * @param usableMs how long from now it may be served at all
 */
public record PagePlan(
    List<Step> steps,
    @Nullable String recipe,
    List<Access> access,
    boolean byGroups,
    boolean byDevice,
    long freshMs,
    long usableMs,
    Hints hints,
    Basis basis) {

  /**
   * What its holes are likely to need, while there is still time to set a cookie.
   *
   * @param forms whether they had a form when the plan was made
   * @param session whether one of them takes the session
   */
  public record Hints(boolean forms, boolean session) {}

  /**
   * Finished HTML, or a hole.
   *
   * @param html for a hole, what to show if the page service can't fill it
   */
  public record Step(Kind kind, String html) {}

  /** What a step is. */
  public enum Kind {
    RUN,
    /** Its text is a {@link Token}'s. */
    TOKEN,
    HOLE,
    /** A hole without which there is no page. */
    ESSENTIAL
  }

  /**
   * What the plan was made from, and so what can outdate it.
   *
   * @param page its page-link
   * @param purges the number that the log of purges had reached
   */
  public record Basis(
      String page, long siteRevision, long addonsRevision, long purges, List<String> tags) {}
}
