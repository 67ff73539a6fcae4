package dev.inlay.pages.keys;

import com.nimbusds.jose.jwk.RSAKey;
import dev.inlay.contracts.wire.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * The keys as the database had them.
 *
 * @param revision the newest key's generation
 * @param keys newest first
 */
record KeyRing(long revision, List<Key> keys) implements Snapshot {
  /** Twice a token's life. */
  static final long KEPT_SECONDS = 600;

  /** A key, and the second from which it signs. */
  record Key(RSAKey jwk, long activeFrom) {}

  RSAKey signing(long now) {
    return keys.stream()
        .filter(key -> key.activeFrom() <= now)
        .findFirst()
        .orElse(keys.get(keys.size() - 1))
        .jwk();
  }

  /** All but those that a newer key replaced so long ago that their tokens have expired. */
  List<RSAKey> published(long now) {
    List<RSAKey> published = new ArrayList<>();
    for (Key key : keys) {
      published.add(key.jwk());
      if (key.activeFrom() <= now - KEPT_SECONDS) {
        break;
      }
    }
    return published;
  }
}
