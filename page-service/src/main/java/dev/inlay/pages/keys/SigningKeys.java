package dev.inlay.pages.keys;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.snapshot.Replicas;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Keeps the keys. The first replica to start makes one. */
@Singleton
public final class SigningKeys {
  private static final Duration DEADLINE = Duration.ofSeconds(20);
  private static final Duration EVERY = Duration.ofSeconds(10);

  private final Pool database;
  private final KeyRing atStart;
  private final Replica<KeyRing> ring;

  SigningKeys(Pool database, Vertx vertx, Replicas replicas) {
    this.database = database;
    if (read().keys().isEmpty()) {
      database
          .preparedQuery(
              "insert into signing_key (generation, jwk) values (1, $1) on conflict do nothing")
          .execute(Tuple.of(generate().toJSONString()))
          .await()
          .atMost(DEADLINE);
    }
    this.atStart = read();
    this.ring =
        replicas.poll("signing keys", EVERY, known -> vertx.executeBlocking(this::read, false));
  }

  /** The key to sign with now. */
  public RSAKey signing() {
    return current().signing(Instant.now().getEpochSecond());
  }

  /** The JWK set that verifies tokens. */
  public String published() {
    return new JWKSet(List.<JWK>copyOf(current().published(Instant.now().getEpochSecond())))
        .toString(true);
  }

  /**
   * Adds a key that signs from a given time, and forgets those that are no longer published. This
   * blocks.
   */
  RSAKey add(Instant activeFrom) {
    RSAKey key = generate();
    database
        .preparedQuery(
            "insert into signing_key (generation, jwk, active_from) select max(generation) + 1, $1, $2 from signing_key")
        .execute(Tuple.of(key.toJSONString(), activeFrom.getEpochSecond()))
        .await()
        .atMost(DEADLINE);
    database
        .preparedQuery(
            "delete from signing_key where generation < (select max(generation) from signing_key where active_from <= $1)")
        .execute(Tuple.of(Instant.now().getEpochSecond() - KeyRing.KEPT_SECONDS))
        .await()
        .atMost(DEADLINE);
    ring.refresh()
        .toCompletionStage()
        .toCompletableFuture()
        .orTimeout(DEADLINE.toSeconds(), TimeUnit.SECONDS)
        .join();
    return key;
  }

  private KeyRing current() {
    return requireNonNullElse(ring.current(), atStart);
  }

  private static RSAKey generate() {
    try {
      return new RSAKeyGenerator(2048)
          .keyUse(KeyUse.SIGNATURE)
          .algorithm(JWSAlgorithm.RS256)
          .keyIDFromThumbprint(true)
          .generate();
    } catch (JOSEException e) {
      throw new IllegalStateException("Can't make a key for addons' tokens", e);
    }
  }

  private KeyRing read() {
    List<KeyRing.Key> keys = new ArrayList<>();
    long newest = 0;
    for (Row row :
        database
            .query("select generation, jwk, active_from from signing_key order by generation desc")
            .execute()
            .await()
            .atMost(DEADLINE)) {
      try {
        keys.add(new KeyRing.Key(RSAKey.parse(row.getString("jwk")), row.getLong("active_from")));
      } catch (ParseException e) {
        throw new IllegalStateException("Can't read a key that signs addons' tokens", e);
      }
      newest = Math.max(newest, row.getInteger("generation"));
    }
    return new KeyRing(newest, keys);
  }
}
