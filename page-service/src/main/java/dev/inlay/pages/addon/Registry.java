package dev.inlay.pages.addon;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.wire.CallCounts;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.ServiceClient;
import dev.inlay.kit.service.ServiceSecret;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The addon registry, as the page service calls it. */
@Singleton
public final class Registry {
  private static final Duration DEADLINE = Duration.ofSeconds(2);
  private static final Duration REFRESH_DEADLINE = Duration.ofSeconds(30);

  private final ServiceClient client;
  private final Cache<String, Boolean> latelyRefreshed =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofSeconds(2)).build();

  Registry(
      Vertx vertx, ServiceSecret secret, @ConfigProperty(name = "inlay.registry.url") URI address) {
    client = new ServiceClient(vertx, address, secret);
  }

  ServiceClient client() {
    return client;
  }

  /** Tells it of the calls since the last report. Counts that it can't take are dropped. */
  public void report(Addons addons) {
    List<CallCounts.Count> counts = new ArrayList<>();
    for (Addon addon : addons.versions().toList()) {
      if (addon.channel() instanceof HttpChannel channel) {
        counts.add(channel.tally.take(addon));
      }
    }
    counts.removeIf(count -> count.calls() == 0);
    if (!counts.isEmpty()) {
      client.post(CallCounts.PATH, new CallCounts(counts), Integer.class, DEADLINE);
    }
  }

  /** Asks it to read an addon's manifest again, unless it was just asked. */
  public void refresh(String addon) {
    if (latelyRefreshed.asMap().putIfAbsent(addon, true) == null) {
      client.send(
          HttpMethod.POST, Internal.REFRESH + addon, HttpHeaders.headers(), null, REFRESH_DEADLINE);
    }
  }
}
