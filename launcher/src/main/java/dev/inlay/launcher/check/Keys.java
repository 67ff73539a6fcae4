package dev.inlay.launcher.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.net.BindException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;

/** A signing key that lasts for one check. Its public half is served on loopback, at any path. */
public final class Keys implements AutoCloseable {
  private static final Duration TOKEN_LIFE = Duration.ofMinutes(5);

  private final RSAKey key;
  private final HttpServer server;
  private volatile boolean fetched;

  private Keys(RSAKey key, HttpServer server) {
    this.key = key;
    this.server = server;
  }

  public static Keys serve(int port) throws IOException {
    Keys keys;
    try {
      RSAKey key =
          new RSAKeyGenerator(2048)
              .keyUse(KeyUse.SIGNATURE)
              .algorithm(JWSAlgorithm.RS256)
              .keyIDFromThumbprint(true)
              .generate();
      keys = new Keys(key, HttpServer.create(Http.address(port), 0));
    } catch (BindException e) {
      throw new LaunchException(
          "Can't listen on --keys-port " + port + " (" + e.getMessage() + "). Pick another.", e);
    } catch (JOSEException e) {
      throw new IllegalStateException("This JDK can't make an RSA key", e);
    }
    keys.server.createContext("/", keys::answer);
    keys.server.start();
    return keys;
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      fetched = true;
      byte[] body = new JWKSet(key.toPublicJWK()).toString().getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  String url() {
    return Http.url(server.getAddress().getPort());
  }

  boolean wereFetched() {
    return fetched;
  }

  String sign(JWTClaimsSet.Builder claims) {
    Instant now = Instant.now();
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build(),
            claims
                .issuer("inlay")
                .issueTime(Date.from(now))
                .expirationTime(Date.from(now.plus(TOKEN_LIFE)))
                .build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException("Can't sign a token", e);
    }
    return token.serialize();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
