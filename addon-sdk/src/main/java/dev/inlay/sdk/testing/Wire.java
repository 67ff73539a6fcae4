package dev.inlay.sdk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes signed calls to the addon under test. */
final class Wire {
  // A first call loads classes, so a manifest's own deadlines would make tests fail by chance.
  private static final Duration DEADLINE = Duration.ofSeconds(30);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(DEADLINE).build();
  private final URI manifestUrl;
  private final RSAKey key;
  private @Nullable Manifest manifest;

  Wire(URI manifestUrl) {
    this.manifestUrl = manifestUrl;
    try {
      this.key = new RSAKeyGenerator(RSAKeyGenerator.MIN_KEY_SIZE_BITS).keyID("test").generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  String publicKeys() {
    return new JWKSet(key).toString(true);
  }

  synchronized Manifest manifest() {
    if (manifest == null) {
      manifest = ManifestReader.read(file(manifestUrl.toString()).getBytes(UTF_8), UTF_8);
    }
    return manifest;
  }

  /** Fetches what Inlay fetches without a token. */
  String file(String path) {
    Answer answer = send(request(path));
    if (answer.status() != 200) {
      throw new AssertionError("The addon answered " + answer.status() + " for " + path);
    }
    return answer.body();
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(Addresses.resolve(manifestUrl, path)).timeout(DEADLINE);
  }

  HttpRequest.Builder post(String path, String type, String body) {
    return request(path)
        .header("Content-Type", type)
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }

  Answer send(HttpRequest.Builder request, Map<String, Object> claims) {
    return send(request.header("Authorization", "Bearer " + sign(manifest().name(), claims)));
  }

  String sign(String addon, Map<String, Object> claims) {
    JWTClaimsSet.Builder all =
        new JWTClaimsSet.Builder()
            .issuer("inlay")
            .audience(addon)
            .claim("exp", Instant.now().plusSeconds(300).getEpochSecond());
    claims.forEach(all::claim);
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(), all.build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
    return token.serialize();
  }

  Answer send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> answer =
          http.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Answer(answer.statusCode(), answer.headers(), answer.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The entry of a name, or an error that lists the names there are. */
  static <T> T declared(String kind, Map<String, T> entries, String name) {
    T entry = entries.get(name);
    if (entry == null) {
      throw new AssertionError(
          "The manifest has no " + kind + " " + name + "; it has " + entries.keySet());
    }
    return entry;
  }
}
