package dev.inlay.pages.compose;

import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.contracts.manifest.Vary;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.Facts;
import dev.inlay.pages.cache.SectionKey;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * One call that a page needs.
 *
 * @param facts those that it may be told
 * @param policy null if it is live
 */
public record Source(Addon addon, URI address, Facts facts, @Nullable CachePolicy policy) {

  /** A call, told no more of {@code known} than its policy allows. */
  public static Source of(Addon addon, URI address, Facts known, @Nullable CachePolicy policy) {
    return new Source(
        addon,
        address,
        known.narrowTo(policy),
        policy == null || policy.ttl() == 0 ? null : policy);
  }

  /** Null if it is live. */
  @Nullable SectionKey key() {
    return policy == null
        ? null
        : new SectionKey(addon.name(), addon.revision(), address, facts, policy);
  }

  /** Whether its answer can be baked into a plan that many visitors get. */
  boolean isShared() {
    return policy != null && !policy.vary().contains(Vary.USER);
  }
}
