package dev.inlay.pages.store;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The keys that sign addons' tokens. The first replica to start makes one, and all share it. */
@Singleton
public final class SigningKeys {
  private static final Duration DEADLINE = Duration.ofSeconds(20);

  private final Pool database;

  SigningKeys(Pool database) {
    this.database = database;
  }

  /** The keys, newest first. This blocks. */
  public List<RSAKey> load() {
    try {
      if (read().isEmpty()) {
        RSAKey key =
            new RSAKeyGenerator(2048)
                .keyUse(KeyUse.SIGNATURE)
                .algorithm(JWSAlgorithm.RS256)
                .keyIDFromThumbprint(true)
                .generate();
        database
            .preparedQuery(
                "insert into signing_key (generation, jwk) values (1, $1) on conflict do nothing")
            .execute(Tuple.of(key.toJSONString()))
            .await()
            .atMost(DEADLINE);
      }
      return read();
    } catch (JOSEException | ParseException e) {
      throw new IllegalStateException("Can't load the key that signs addons' tokens", e);
    }
  }

  private List<RSAKey> read() throws ParseException {
    List<RSAKey> keys = new ArrayList<>();
    for (Row row :
        database
            .query("select jwk from signing_key order by generation desc")
            .execute()
            .await()
            .atMost(DEADLINE)) {
      keys.add(RSAKey.parse(row.getString("jwk")));
    }
    return keys;
  }
}
