package dev.inlay.sdk.platform;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.text.Query;
import dev.inlay.sdk.call.Options;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reads the addon's options from Inlay, where a call did not bring them. */
@Singleton
public final class AppOptions {
  private static final int MAX_KEPT = 100;

  private final Api api;
  private final Cache<String, JsonNode> byDigest =
      Caffeine.newBuilder().maximumSize(MAX_KEPT).expireAfterWrite(Duration.ofMinutes(1)).build();

  AppOptions(Api api) {
    this.api = api;
  }

  /** Those of any app, in its first language: for a webhook, a callback or a timer. */
  public Uni<Options> of(String app) {
    return api.call("GET", target(app, null), null).map(reply -> Options.of(reply.json()));
  }

  /**
   * The values that a token's {@code options} claim stands for, which were too many for a header.
   */
  public Uni<JsonNode> claimedBy(String token, JsonNode claims) {
    String digest = claims.path("options").asText();
    JsonNode kept = byDigest.getIfPresent(digest);
    if (kept != null) {
      return Uni.createFrom().item(kept);
    }
    String target = target(claims.path("app").asText(), claims.path("language").textValue());
    return api.send(Api.Request.of("GET", target, null), token, null)
        .map(reply -> reply.accepted("GET " + target).json())
        .invoke(values -> byDigest.put(digest, values));
  }

  private static String target(String app, @Nullable String language) {
    return "/options" + Query.EMPTY.with("app", app).with("language", language).suffix();
  }
}
