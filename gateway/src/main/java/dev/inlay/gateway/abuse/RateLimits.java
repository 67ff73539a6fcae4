package dev.inlay.gateway.abuse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.session.Defences;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.gateway.reply.TooMany;
import dev.inlay.gateway.settings.GatewaySettings;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.net.HostList;
import io.netty.util.NetUtil;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Limits each client, in each app. Each gateway counts for itself. */
@Singleton
public final class RateLimits {
  private static final int MAX_CLIENTS = 200_000;
  private static final int NETWORK_BYTES = 8;

  private record Key(String app, boolean writes, String client) {}

  private final GatewaySettings settings;
  private final SecurityLog log;
  private final HostList exempt;
  private final Cache<String, Optional<String>> clients =
      Caffeine.newBuilder().maximumSize(MAX_CLIENTS).executor(Runnable::run).build();
  private final Cache<Key, Allowance> allowances =
      Caffeine.newBuilder()
          .maximumSize(MAX_CLIENTS)
          .expireAfterAccess(Duration.ofMinutes(1))
          .executor(Runnable::run)
          .build();

  RateLimits(GatewaySettings settings, SecurityLog log) {
    this.settings = settings;
    this.log = log;
    this.exempt =
        new HostList("inlay.gateway.rate-exempt", settings.rateExempt().orElse(List.of()));
    if (settings.requestsPerMinute() < 1 || settings.writesPerMinute() < 1) {
      throw new IllegalArgumentException(
          "inlay.gateway.requests-per-minute and writes-per-minute must be at least 1");
    }
  }

  /** Throws {@link TooMany} if the client has used up its allowance. */
  public void check(Visitor visitor, AppSnapshot.Place app) {
    Defences own = app.security();
    take(
        visitor,
        app.app(),
        false,
        own.requestsPerMinute() > 0 ? own.requestsPerMinute() : settings.requestsPerMinute());
    if (!visitor.isSafe()) {
      take(
          visitor,
          app.app(),
          true,
          own.writesPerMinute() > 0 ? own.writesPerMinute() : settings.writesPerMinute());
    }
  }

  /** The same for the API, and for what else belongs to no app. */
  public void checkApi(Visitor visitor) {
    take(visitor, "", false, settings.requestsPerMinute());
  }

  private void take(Visitor visitor, String app, boolean writes, int perMinute) {
    Optional<String> client = clients.get(visitor.source().client(), this::countedAs);
    if (client.isEmpty()) {
      return;
    }
    long now = System.nanoTime();
    long wait =
        allowances
            .get(new Key(app, writes, client.get()), key -> new Allowance(now))
            .take(now, perMinute);
    if (wait > 0) {
      log.note(
          visitor, "rate", "Over " + perMinute + (writes ? " writes" : " requests") + " a minute.");
      throw new TooMany(TimeUnit.NANOSECONDS.toSeconds(wait) + 1);
    }
  }

  /** Empty if it is exempt. One IPv6 subscriber has a whole /64, so that counts as one client. */
  private Optional<String> countedAs(String address) {
    InetAddress parsed = NetUtil.createInetAddressFromIpAddressString(address);
    if (parsed == null) {
      return Optional.of("unknown");
    }
    byte[] bytes = parsed.getAddress();
    return exempt.contains(address)
        ? Optional.empty()
        : Optional.of(HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, NETWORK_BYTES)));
  }
}
