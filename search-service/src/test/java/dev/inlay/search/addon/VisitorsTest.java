package dev.inlay.search.addon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.search.site.Visitor;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import org.junit.jupiter.api.Test;

class VisitorsTest {
  private static String sign(RSAKey key, String audience, long seconds) throws JOSEException {
    JWTClaimsSet claims =
        new JWTClaimsSet.Builder()
            .issuer("inlay")
            .audience(audience)
            .expirationTime(Date.from(Instant.now().plusSeconds(seconds)))
            .claim("app", "main")
            .claim("language", "nl")
            .subject("7")
            .claim("name", "Editor")
            .claim("groups", List.of("editors"))
            .build();
    SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims);
    token.sign(new RSASSASigner(key));
    return "Bearer " + token.serialize();
  }

  @Test
  void onlyACurrentTokenThatInlaySignedForSearchNamesAVisitor() throws JOSEException {
    RSAKey key = new RSAKeyGenerator(2048).generate();
    Visitors visitors = new Visitors(new ImmutableJWKSet<>(new JWKSet(key.toPublicJWK())));

    assertThat(visitors.verify(sign(key, "search", 60), null))
        .isEqualTo(new Visitor("main", "nl", new Member("7", "Editor", List.of("editors")), null));
    for (String bad :
        Arrays.asList(
            null,
            "Bearer x",
            sign(key, "polls", 60),
            sign(key, "search", -600),
            sign(new RSAKeyGenerator(2048).generate(), "search", 60))) {
      assertThatExceptionOfType(ProblemException.class)
          .isThrownBy(() -> visitors.verify(bad, null))
          .matches(refusal -> refusal.problem().status() == 401);
    }
  }
}
