package dev.inlay.content.row;

import dev.inlay.content.schema.Translations;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * On whose behalf rows are read or written.
 *
 * @param member null for a guest
 * @param token the one that the call came with, for calls that it leads to
 */
public record Viewer(@Nullable Member member, String language, Role role, @Nullable String token) {
  public static final Viewer SYSTEM = new Viewer(null, Translations.FIRST, Role.SYSTEM, null);

  /** What a viewer has come for. */
  public enum Role {
    /** To read the site. Even an editor sees no draft there. */
    READER,
    /** To work with rows, through the API or the CMS zone. */
    WORKER,
    /** To follow a schema's own rules, such as a cascade. Nothing is hidden. */
    SYSTEM
  }

  public Viewer as(Role other) {
    return new Viewer(member, language, other, token);
  }

  /** Administrators pass every rule. */
  public boolean passes(Access access) {
    return role == Role.SYSTEM
        || access.admits(member)
        || (member != null && member.isIn(Member.ADMINISTRATORS));
  }

  /** Empty for a guest. */
  public String id() {
    return member == null ? "" : member.id();
  }

  public ProblemException refusal(String what) {
    return member == null
        ? new ProblemException(401, "Sign in to " + what + ".")
        : new ProblemException(403, "You may not " + what + ".");
  }
}
