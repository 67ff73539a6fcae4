package dev.inlay.sessions.store;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.session.SessionCalls.Replay;
import dev.inlay.kit.redis.Script;
import io.vertx.core.Future;
import io.vertx.redis.client.Redis;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Which forms have lately been sent, and what came of them. A result can hold a cookie, so it is
 * sealed.
 */
@Singleton
public final class ReplayStore {
  private static final String PENDING = "pending";

  private final Script claim;
  private final Script settle;

  ReplayStore(Redis redis) {
    claim = new Script(redis, ReplayStore.class, "replay-claim.lua");
    settle = new Script(redis, ReplayStore.class, "replay-settle.lua");
  }

  public Future<Replay> claim(SessionCalls.Claim call) {
    return claim
        .run(keys(call.key()), PENDING, call.seconds())
        .map(
            held ->
                held == null || held.toString().equals(PENDING)
                    ? new Replay(held == null, null)
                    : new Replay(
                        false,
                        Json.read(
                            Secrets.unseal(call.key(), held.toString()),
                            SessionCalls.FormResult.class)));
  }

  public Future<Replay> settle(SessionCalls.Outcome call) {
    String sealed =
        call.result() == null ? "" : Secrets.seal(call.key(), Json.write(call.result()));
    return settle
        .run(keys(call.key()), sealed, call.seconds())
        .map(new Replay(false, call.result()));
  }

  private static List<String> keys(String key) {
    return List.of("inlay:replay:" + Secrets.hash(key));
  }
}
