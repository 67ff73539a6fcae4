package dev.inlay.pages.compose;

import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.contracts.manifest.Endpoint;
import dev.inlay.contracts.manifest.Vary;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.Facts;
import dev.inlay.pages.addon.OptionValues;
import dev.inlay.pages.cache.SectionKey;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.visit.Viewing;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * One call that a page needs.
 *
 * @param facts those that it may be told
 * @param policy null if it is live
 * @param session whether it carries its addon's session values
 */
public record Source(
    Addon addon,
    URI address,
    Facts facts,
    @Nullable CachePolicy policy,
    boolean session,
    OptionValues options) {

  /** A call, told no more of {@code known} than its policy allows, and no session if it has one. */
  public static Source of(
      Viewing visit,
      Addon addon,
      URI address,
      Facts known,
      Endpoint endpoint,
      @Nullable CachePolicy policy) {
    Facts facts =
        known
            .withPrivileges(visit.app().permissions().privileges(visit.member(), addon))
            .narrowTo(policy);
    if (addon.channel().isLocal()
        && visit.member() != null
        && facts.user() == null
        && facts.groups() != null) {
      facts = facts.ofAnyMember();
    }
    return new Source(
        addon,
        address,
        facts,
        policy == null || policy.ttl() == 0 ? null : policy,
        policy == null && endpoint.session(),
        visit.app().options(addon, facts.language()));
  }

  /** A call that is no block or screen. It is told all that is known, and gets no session. */
  public static Source live(Viewing visit, Addon addon, URI address, @Nullable Target page) {
    Facts facts =
        visit
            .facts(page)
            .withPrivileges(visit.app().permissions().privileges(visit.member(), addon));
    return new Source(
        addon, address, facts, null, false, visit.app().options(addon, facts.language()));
  }

  /** Null if it is live. */
  @Nullable SectionKey key() {
    return policy == null
        ? null
        : new SectionKey(addon.name(), addon.revision(), address, facts, policy, options.digest());
  }

  /** Whether its answer can be baked into a plan that many visitors get. */
  boolean isShared() {
    return policy != null && !policy.vary().contains(Vary.USER);
  }
}
