package dev.inlay.polls.protocol;

import com.fasterxml.jackson.databind.ObjectMapper;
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
import com.nimbusds.jwt.SignedJWT;
import dev.inlay.polls.poll.Polls;
import io.quarkus.vertx.VertxContextSupport;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.text.ParseException;
import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Runs each part of a call once before the service reports ready. Loading their classes takes
 * longer than the block's deadline, so otherwise the first visitor would get the fallback.
 */
@Singleton
@Readiness
final class WarmUp implements HealthCheck {
  private static final Logger LOG = Logger.getLogger(WarmUp.class);
  private static final int DEADLINE_MS = 10_000;

  private final Polls polls;
  private final ObjectMapper json;
  private volatile boolean done;

  WarmUp(Polls polls, ObjectMapper json) {
    this.polls = polls;
    this.json = json;
  }

  void run(@ObservesAsync HttpServerStart server) {
    try {
      verifyOwnToken();
      var newest = VertxContextSupport.subscribeAndAwait(polls::newest);
      VertxContextSupport.subscribeAndAwait(() -> polls.choice(0, "warm-up"));
      json.writeValueAsBytes(
          new View("block", Map.of("poll", newest)).asBlock().build().getEntity());
      String host = server.options().getHost().replace("0.0.0.0", "127.0.0.1");
      callSelf(new URL("http", host, server.options().getPort(), "/blocks/poll"));
    } catch (Throwable failure) {
      LOG.warnf("The warm-up failed, so the first calls may be slow: %s", failure);
    } finally {
      done = true;
    }
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("warm-up").status(done).build();
  }

  /** Uses a verifier of its own: the real one never trusts this key. */
  private static void verifyOwnToken() throws JOSEException, ParseException, BadJOSEException {
    RSAKey key = new RSAKeyGenerator(RSAKeyGenerator.MIN_KEY_SIZE_BITS).generate();
    JWTClaimsSet claims =
        new JWTClaimsSet.Builder()
            .issuer(Tokens.ISSUER)
            .audience(Tokens.AUDIENCE)
            .claim("app", "warm-up")
            .claim("exp", Instant.now().plusSeconds(60).getEpochSecond())
            .build();
    SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims);
    token.sign(new RSASSASigner(key));
    JWKSet keys = JWKSet.parse(new JWKSet(key).toString());
    new Tokens(new ImmutableJWKSet<>(keys)).verify(token.serialize());
  }

  /** The call is refused, having loaded the server, the guard and the client that fetches keys. */
  private static void callSelf(URL block) throws IOException {
    HttpURLConnection call = (HttpURLConnection) block.openConnection();
    try {
      call.setConnectTimeout(DEADLINE_MS);
      call.setReadTimeout(DEADLINE_MS);
      call.setRequestProperty("Authorization", "Bearer warm-up");
      call.getResponseCode();
    } finally {
      call.disconnect();
    }
  }
}
