package dev.inlay.sessions.store;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.session.Flash;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.session.SessionCalls.Client;
import dev.inlay.contracts.session.SessionCalls.Result;
import dev.inlay.contracts.session.SessionChange;
import dev.inlay.contracts.session.SessionPolicy;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.redis.Script;
import io.vertx.core.Future;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.Response;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sessions. Every method is one run of a script, which takes one JSON argument. */
@Singleton
public final class SessionStore {
  private static final List<String> PREFIX = List.of("{inlay:sessions}:");
  private static final int ID_BYTES = 32;
  private static final int RECORD_BYTES = 12;
  private static final int MAX_AGENT = 200;

  /** A session as its member or an administrator is shown it. Its id here is the record's. */
  public record Summary(
      String id,
      String app,
      @Nullable String user,
      @Nullable String name,
      String began,
      String seen,
      String address,
      String agent) {}

  /** A change with each value as JSON text, so that Lua has no need to understand it. */
  private record Edit(
      String addon,
      boolean clear,
      Map<String, String> set,
      List<String> delete,
      List<String> flashes) {}

  private final SessionSettings settings;
  private final Script open;
  private final Script commit;
  private final Script signIn;
  private final Script end;
  private final Script renew;
  private final Script list;
  private final Script changes;

  SessionStore(Redis redis, SessionSettings settings) {
    this.settings = settings;
    Function<String, Script> script =
        name -> new Script(redis, SessionStore.class, "sessions.lua", name + ".lua");
    open = script.apply("open");
    commit = script.apply("commit");
    signIn = script.apply("sign-in");
    end = script.apply("end");
    renew = script.apply("renew");
    list = script.apply("list");
    changes = script.apply("changes");
  }

  public Future<SessionCalls.Changes> changes(long after) {
    return run(changes, Map.of("after", Long.toString(after)))
        .map(
            reply ->
                new SessionCalls.Changes(
                    reply.get(0).toLong(),
                    reply.get(2).stream().map(Response::toString).toList(),
                    reply.get(1).toInteger() == 1));
  }

  public Future<Result> open(SessionCalls.Open call) {
    return run(open, Map.of("app", call.app(), "id", Secrets.hash(call.id())))
        .map(
            reply ->
                new Result(
                    reply == null
                        ? null
                        : Records.session(
                            Records.fields(reply.get(0)), reply.get(1).toInteger() == 1),
                    null,
                    List.of(),
                    null));
  }

  public Future<Result> commit(SessionCalls.Commit call) {
    String successor = Secrets.random(ID_BYTES);
    String id = call.id();
    Map<String, Object> arguments = new HashMap<>();
    if (call.record() == null || id == null) {
      arguments.put("fresh", fresh(call.app(), call.policy(), call.client(), successor));
    } else {
      arguments.putAll(
          Map.of(
              "record",
              call.record(),
              "id",
              Secrets.hash(id),
              "successor",
              Secrets.hash(successor),
              "sealed",
              Secrets.seal(id, successor)));
    }
    arguments.putAll(
        Map.of(
            "edits", call.changes().stream().map(SessionStore::edit).toList(),
            "page", call.page(),
            "every", call.counted() ? call.policy().rotateEvery() : 0,
            "rotate", call.changes().stream().anyMatch(SessionChange::rotate),
            "grace", settings.grace().toMillis(),
            "addonSize", settings.addonSize().asLongValue(),
            "size", settings.size().asLongValue(),
            "most", settings.guests()));
    return run(commit, arguments)
        .map(reply -> committed(reply, arguments.containsKey("fresh") ? null : id, successor));
  }

  /** The reply is nil, or a refusal, or the record, the flashes taken, and the seals to follow. */
  private Result committed(@Nullable Response reply, @Nullable String presented, String made) {
    if (reply == null) {
      return new Result(null, null, List.of(), null);
    }
    if (reply.size() == 2) {
      long limit =
          (reply.get(1).toString().equals("size") ? settings.size() : settings.addonSize())
              .asLongValue();
      return new Result(
          null,
          null,
          List.of(),
          "The addon "
              + reply.get(0)
              + " would take the session over "
              + limit
              + " bytes (inlay.sessions."
              + reply.get(1)
              + ").");
    }
    String id = presented == null ? made : presented;
    for (Response seal : reply.get(2)) {
      id = Secrets.unseal(id, seal.toString());
    }
    List<Flash> flashes =
        reply.get(1).stream().map(flash -> Json.read(flash.toString(), Flash.class)).toList();
    return new Result(
        Records.session(Records.fields(reply.get(0)), false),
        id.equals(presented) ? null : id,
        flashes,
        null);
  }

  private static Edit edit(SessionChange change) {
    Map<String, String> set = new HashMap<>();
    List<String> delete = new ArrayList<>();
    Map.of("v:", change.values(), "s:", change.sticky())
        .forEach(
            (kind, values) ->
                values.forEachEntry(
                    (key, value) -> {
                      String field = kind + change.addon() + ":" + key;
                      if (value.isNull()) {
                        delete.add(field);
                      } else {
                        set.put(field, value.toString());
                      }
                    }));
    return new Edit(
        change.addon(),
        change.clear(),
        set,
        delete,
        change.flashes().stream().map(Json::write).toList());
  }

  public Future<Result> signIn(SessionCalls.SignIn call) {
    String id = Secrets.random(ID_BYTES);
    Map<String, String> fields = fresh(call.app(), call.policy(), call.client(), id);
    fields.putAll(
        Map.of(
            "member",
            Json.write(call.member()),
            "user",
            call.member().id(),
            "signedInAt",
            "" + call.signedInAt(),
            "provider",
            call.providerSession()));
    if (!call.refreshToken().isEmpty()) {
      fields.putAll(Map.of("token", call.refreshToken(), "renewAt", "" + nextRenewal()));
    }
    return run(
            signIn,
            Map.of(
                "fresh",
                fields,
                "previous",
                requireNonNullElse(call.previous(), ""),
                "most",
                settings.perMember()))
        .map(
            reply ->
                new Result(Records.session(Records.fields(reply), false), id, List.of(), null));
  }

  private static Map<String, String> fresh(
      String app, SessionPolicy policy, Client client, String id) {
    long now = System.currentTimeMillis();
    return new HashMap<>(
        Map.of(
            "record", Secrets.random(RECORD_BYTES),
            "id", Secrets.hash(id),
            "app", app,
            "began", "" + now,
            "ends", "" + (now + policy.lifetime() * 1_000L),
            "idle", "" + policy.idle() * 1_000L,
            "address", client.address(),
            "agent", client.agent().substring(0, Math.min(client.agent().length(), MAX_AGENT)),
            "fingerprint", client.fingerprint()));
  }

  /**
   * Ends sessions.
   *
   * @param owner if given, only this member's
   * @return the refresh token of each, or an empty one
   */
  public Future<List<String>> end(SessionCalls.End call, @Nullable String owner) {
    return run(end, Json.tree(call).put("owner", requireNonNullElse(owner, "")))
        .map(reply -> reply.stream().map(Response::toString).toList());
  }

  public Future<SessionCalls.Token> renew(SessionCalls.Renewal call) {
    ObjectNode arguments = Json.tree(Map.of("record", call.record(), "next", "" + nextRenewal()));
    if (call.member() != null) {
      arguments
          .put("member", Json.write(call.member()))
          .put("token", requireNonNullElse(call.refreshToken(), ""));
    }
    return run(renew, arguments)
        .map(token -> new SessionCalls.Token(token == null ? "" : token.toString()));
  }

  /** One member's sessions, or with no member, a stretch of all members' from a cursor on. */
  public Future<Listing<Summary>> list(@Nullable String user, String cursor, int count) {
    return run(list, Map.of("user", requireNonNullElse(user, ""), "cursor", cursor, "count", count))
        .map(
            reply ->
                new Listing<>(
                    reply.get(1).stream()
                        .map(Records::fields)
                        .filter(fields -> !fields.isEmpty())
                        .map(Records::summary)
                        .toList(),
                    reply.get(0).toString().equals("0") ? null : reply.get(0).toString()));
  }

  private long nextRenewal() {
    return System.currentTimeMillis() + settings.renewEvery().toMillis();
  }

  static Future<Response> run(Script script, Object arguments) {
    return script.run(PREFIX, System.currentTimeMillis(), Json.write(arguments));
  }
}
