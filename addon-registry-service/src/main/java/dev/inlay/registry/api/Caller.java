package dev.inlay.registry.api;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import io.vertx.core.http.HttpServerRequest;
import org.jspecify.annotations.Nullable;

/**
 * Who makes a call that is open to addons: a person in the right group, or an addon's own client.
 */
record Caller(Member member, @Nullable String addon) {
  /**
   * Refuses a token that Inlay issued to an addon. One goes with every page's call, so it must not
   * be enough to change anything.
   */
  static Caller of(HttpServerRequest request) {
    Member member = Member.read(request::getHeader);
    if (member == null) {
      throw new ProblemException(
          403,
          "This call takes the token of the addon's own client, not one that Inlay called it with.");
    }
    return new Caller(
        member, member.isIn(Member.ADMINISTRATORS) ? null : request.getHeader(Internal.ADDON));
  }

  /** The member, unless it is the client of another addon than this. */
  Member actingOn(String name) {
    if (addon != null && !addon.equals(name)) {
      throw new ProblemException(
          403,
          new Fault("name", name, addon + ", the only addon that this client may read or change"));
    }
    return member;
  }
}
