package dev.inlay.pages.keys;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.Base64URL;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyRingTest {
  private final KeyRing ring = new KeyRing(2, List.of(key("new", 1_000), key("old", 0)));

  private static KeyRing.Key key(String id, long activeFrom) {
    return new KeyRing.Key(
        new RSAKey.Builder(Base64URL.encode(id), Base64URL.encode("e")).keyID(id).build(),
        activeFrom);
  }

  @Test
  void aNewKey_isPublishedBeforeItSigns() {
    assertThat(ring.signing(999).getKeyID()).isEqualTo("old");
    assertThat(ring.published(999)).extracting(RSAKey::getKeyID).containsExactly("new", "old");
  }

  @Test
  void anOldKey_staysPublishedUntilItsTokensHaveExpired() {
    assertThat(ring.signing(1_000).getKeyID()).isEqualTo("new");
    assertThat(ring.published(1_599)).hasSize(2);
    assertThat(ring.published(1_600)).extracting(RSAKey::getKeyID).containsExactly("new");
  }
}
