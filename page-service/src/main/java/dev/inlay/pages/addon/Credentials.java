package dev.inlay.pages.addon;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.kit.service.Futures;
import dev.inlay.pages.keys.SigningKeys;
import dev.inlay.pages.limits.Workers;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns facts into a call's headers and its signed token. Signing costs more than a whole page, so
 * the same facts reuse a token for most of its life.
 */
@Singleton
public final class Credentials {
  private static final Duration LIFE = Duration.ofMinutes(5);
  private static final Duration REUSE = Duration.ofMinutes(4);
  private static final int MAX_TOKENS = 50_000;

  private record Key(String addon, Facts facts, @Nullable String options) {}

  private final Workers workers;
  private @Nullable JWSSigner signer;
  private String signerId = "";
  private final SigningKeys keys;
  private final AsyncCache<Key, Pass> passes =
      Caffeine.newBuilder()
          .maximumSize(MAX_TOKENS)
          .expireAfterWrite(REUSE)
          .executor(Runnable::run)
          .buildAsync();

  Credentials(SigningKeys keys, Workers workers) {
    this.keys = keys;
    this.workers = workers;
  }

  /** The JWK set that verifies the tokens. */
  public String publicKeys() {
    return keys.published();
  }

  /** Makes a call that tells an addon some facts. */
  public Future<Answer> send(
      Addon addon,
      Facts facts,
      OptionValues options,
      String traceparent,
      Call call,
      Cancellation cancellation) {
    MultiMap headers = call.headers();
    addIfTold(headers, InlayHeaders.OPTIONS, options.header(), Function.identity());
    if (!traceparent.isEmpty()) {
      headers.add(InlayHeaders.TRACEPARENT, traceparent);
    }
    if (addon.channel().isLocal()) {
      describe(facts, headers);
      return addon.channel().send(call, cancellation);
    }
    Key wanted = new Key(addon.name(), facts, options.all().isEmpty() ? null : options.digest());
    return Futures.here(passes.get(wanted, (key, unused) -> workers.submit(() -> sign(key))))
        .compose(pass -> addon.channel().send(call.showing(pass), cancellation));
  }

  private static MultiMap describe(Facts facts, MultiMap headers) {
    headers.add(InlayHeaders.APP, facts.app());
    addIfTold(headers, InlayHeaders.LANGUAGE, facts.language(), Percent::encode);
    addIfTold(headers, InlayHeaders.GROUPS, facts.groups(), Member::groupsHeader);
    addIfTold(headers, InlayHeaders.PRIVILEGES, facts.privileges(), held -> String.join(",", held));
    addIfTold(headers, InlayHeaders.USER, facts.user(), Percent::encode);
    addIfTold(headers, InlayHeaders.USER_NAME, facts.userName(), Percent::encode);
    addIfTold(headers, InlayHeaders.DEVICE, facts.device(), Percent::encode);
    addIfTold(headers, InlayHeaders.PAGE, facts.page(), Percent::encodeIllegal);
    return headers;
  }

  private static <T> void addIfTold(
      MultiMap headers, String name, @Nullable T fact, Function<T, String> encoding) {
    if (fact != null) {
      headers.add(name, encoding.apply(fact));
    }
  }

  private Pass sign(Key key) {
    Instant now = Instant.now();
    Facts facts = key.facts();
    JWTClaimsSet claims =
        new JWTClaimsSet.Builder()
            .issuer("inlay")
            .audience(key.addon())
            .issueTime(Date.from(now))
            .expirationTime(Date.from(now.plus(LIFE)))
            .claim("app", facts.app())
            .claim("language", facts.language())
            .claim("groups", facts.groups())
            .claim("privileges", facts.privileges())
            .subject(facts.user())
            .claim("name", facts.userName())
            .claim("device", facts.device())
            .claim("page", facts.page())
            .claim("options", key.options())
            .build();
    return new Pass(
        describe(facts, HttpHeaders.headers())
            .add(HttpHeaders.AUTHORIZATION, "Bearer " + sign(claims)));
  }

  /** A compact JWT. Call this on a worker. */
  String sign(JWTClaimsSet claims) {
    RSAKey key = keys.signing();
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build(),
            claims);
    try {
      token.sign(signerOf(key));
    } catch (JOSEException e) {
      throw new IllegalStateException("Can't sign a token for " + claims.getAudience(), e);
    }
    return token.serialize();
  }

  /** A private key sets up its blinding once, which costs about as much as a signature. */
  private synchronized JWSSigner signerOf(RSAKey key) throws JOSEException {
    if (signer == null || !key.getKeyID().equals(signerId)) {
      signer = new RSASSASigner(key);
      signerId = key.getKeyID();
    }
    return signer;
  }
}
