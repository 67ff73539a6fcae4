package dev.inlay.gateway.door;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.settings.GatewaySettings;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.visitor.AddonTokens;
import dev.inlay.gateway.visitor.BearerTokens;
import dev.inlay.gateway.visitor.Visitor;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Learns who calls the API: a person, an addon as itself, or an addon that acts for a person. */
@Singleton
final class Callers {
  /**
   * An addon that calls. With none, the visitor's member is all there is to know.
   *
   * @param claims those of a token that Inlay issued; null for the addon's own client
   */
  record Caller(@Nullable String addon, @Nullable JsonNode claims) {
    void describe(MultiMap headers) {
      if (addon != null) {
        headers.add(Internal.ADDON, addon);
      }
      if (addon != null && claims != null) {
        headers.add(Internal.ADDON_CLAIMS, Percent.encode(claims.toString()));
      }
    }
  }

  private final BearerTokens people;
  private final AddonTokens addons;
  private final List<String> delegates;

  Callers(BearerTokens people, Services services, GatewaySettings settings) {
    this.people = people;
    this.addons = new AddonTokens(services.pages().documents());
    this.delegates = settings.delegates();
  }

  /** Also tells the visitor who its member is. It fails with a 401 for a token that is not good. */
  Future<Caller> identify(Visitor visitor) {
    String token = tokenOf(visitor);
    if (token == null || !AddonTokens.claimsToBeOurs(token)) {
      return visitor
          .authenticate(people)
          .map(
              known ->
                  new Caller(visitor.member() == null ? null : visitor.member().addon(), null));
    }
    return asItself(visitor)
        .map(
            caller -> {
              Member member =
                  delegates.contains(caller.addon())
                      ? Member.ofClaims(requireNonNull(caller.claims()))
                      : null;
              visitor.become(member);
              return member == null ? caller : new Caller(null, null);
            });
  }

  /** Takes only a token that Inlay issued, and never as a member's. */
  Future<Caller> asItself(Visitor visitor) {
    return addons
        .verify(tokenOf(visitor))
        .map(claims -> new Caller(AddonTokens.addonOf(claims), claims));
  }

  private static @Nullable String tokenOf(Visitor visitor) {
    return BearerTokens.in(visitor.request().getHeader(HttpHeaders.AUTHORIZATION));
  }
}
