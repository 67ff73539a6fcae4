package dev.inlay.contracts.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TokensTest {
  private static RSAKey key;
  private static RSAKey nextKey;

  private HttpServer inlay;
  private Tokens tokens;
  private volatile JWKSet published = new JWKSet(key);
  private volatile int status = 200;

  @BeforeAll
  static void makeKeys() throws JOSEException {
    key = new RSAKeyGenerator(2048).keyID("first").generate();
    nextKey = new RSAKeyGenerator(2048).keyID("next").generate();
  }

  @BeforeEach
  void start() throws IOException {
    inlay = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    inlay.createContext(
        "/",
        call -> {
          call.sendResponseHeaders(status, 0);
          call.getResponseBody().write(published.toString().getBytes(UTF_8));
          call.close();
        });
    inlay.start();
    tokens =
        new Tokens(
            "polls",
            Tokens.keysAt(URI.create("http://127.0.0.1:" + inlay.getAddress().getPort()).toURL()));
  }

  @AfterEach
  void stop() {
    inlay.stop(0);
  }

  @Test
  void aGuestsTokenIsValidWithoutASubject() throws Exception {
    assertThat(tokens.verify(sign(guest(), key)).has("sub")).isFalse();
  }

  @Test
  void refusesWrongOrMissingClaims() {
    assertThat(
            List.of(
                guest().audience("news"),
                guest().issuer("other"),
                guest().claim("exp", null),
                guest().claim("exp", 1L)))
        .allSatisfy(
            claims ->
                assertThatThrownBy(() -> tokens.verify(sign(claims, key)))
                    .isInstanceOf(BadJOSEException.class));
  }

  @Test
  void refusesATokenThatInlayDidNotSign() throws Exception {
    String otherKey = sign(guest(), new RSAKey.Builder(nextKey).keyID(key.getKeyID()).build());
    String unsigned = new PlainJWT(guest().build()).serialize();
    assertThatThrownBy(() -> tokens.verify(otherKey)).isInstanceOf(BadJOSEException.class);
    assertThatThrownBy(() -> tokens.verify(unsigned)).isInstanceOf(BadJOSEException.class);
  }

  @Test
  void forAnyAddon_stillNeedsAnAudience_andTheClaimsThatWereAskedFor() throws Exception {
    Tokens any = new Tokens(null, new ImmutableJWKSet<>(published), "app");

    assertThat(any.verify(sign(guest().audience("news"), key)).path("aud").asText())
        .isEqualTo("news");
    assertThat(List.of(guest().claim("aud", null), guest().claim("app", null)))
        .allSatisfy(
            claims ->
                assertThatThrownBy(() -> any.verify(sign(claims, key)))
                    .isInstanceOf(BadJOSEException.class));
  }

  @Test
  void learnsOfANewKey() throws Exception {
    tokens.verify(sign(guest(), key));
    published = new JWKSet(nextKey);
    assertThat(tokens.verify(sign(guest().subject("1"), nextKey)).path("sub").asText())
        .isEqualTo("1");
  }

  @Test
  void recoversWhenTheKeysCanBeRead() throws Exception {
    String token = sign(guest(), key);
    status = 503;
    assertThatThrownBy(() -> tokens.verify(token)).isInstanceOf(JOSEException.class);
    status = 200;
    assertThat(tokens.verify(token).path("app").asText()).isEqualTo("main");
  }

  private static JWTClaimsSet.Builder guest() {
    return new JWTClaimsSet.Builder()
        .issuer("inlay")
        .audience("polls")
        .claim("app", "main")
        .claim("exp", Instant.now().plusSeconds(60).getEpochSecond());
  }

  private static String sign(JWTClaimsSet.Builder claims, RSAKey signer) throws JOSEException {
    JWSHeader header = new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(signer.getKeyID()).build();
    SignedJWT token = new SignedJWT(header, claims.build());
    token.sign(new RSASSASigner(signer));
    return token.serialize();
  }
}
