package dev.inlay.gateway.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.service.ServiceClient;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The identity provider. A call fails with a 503 if it can't be reached. */
@Singleton
public final class Provider {
  private static final QuietLog LOG = new QuietLog(Provider.class);
  private static final Duration DEADLINE = Duration.ofSeconds(15);
  private static final String LOGOUT_EVENT = "http://schemas.openid.net/event/backchannel-logout";

  /**
   * Who has signed in.
   *
   * @param session the provider's name for the sign-in
   * @param refreshToken empty if it gave none
   */
  public record Identity(
      Member member, long signedInAt, String session, String refreshToken, String nonce) {}

  private final ServiceClient http;
  private final String discovery;
  private final SignInSettings settings;
  private final AsyncCache<String, Metadata> published =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(1)).buildAsync();

  Provider(
      Vertx vertx,
      SignInSettings settings,
      @ConfigProperty(name = "quarkus.oidc.auth-server-url") URI realm) {
    this.http = new ServiceClient(vertx, realm, null);
    this.discovery = realm.toString().replaceFirst("/$", "") + "/.well-known/openid-configuration";
    this.settings = settings;
  }

  /** Where to send a browser to sign in, with these parameters besides the usual ones. */
  public Future<String> authorization(Query parameters) {
    Query all =
        parameters
            .with("response_type", "code")
            .with("scope", "openid profile")
            .with("client_id", settings.clientId());
    return metadata().map(known -> address(known.endpoint("authorization"), all));
  }

  /** Trades a code for who signed in; empty if the provider won't take it. */
  public Future<Optional<Identity>> redeem(String code, String redirectUri, String verifier) {
    return grant(
        Query.EMPTY
            .with("grant_type", "authorization_code")
            .with("code", code)
            .with("redirect_uri", redirectUri)
            .with("code_verifier", verifier),
        "");
  }

  /** Who a sign-in stands for now; empty if it has ended. */
  public Future<Optional<Identity>> refresh(String refreshToken) {
    return grant(
        Query.EMPTY.with("grant_type", "refresh_token").with("refresh_token", refreshToken),
        refreshToken);
  }

  /**
   * Ends the provider's own session. Keycloak takes that from the server. For another provider, the
   * result is an address to which the browser must go.
   */
  public Future<Optional<String>> signOut(String refreshToken, String afterwards) {
    return metadata()
        .compose(
            known -> {
              String endpoint = known.endpoint("end_session");
              Query visit =
                  Query.EMPTY
                      .with("client_id", settings.clientId())
                      .with("post_logout_redirect_uri", afterwards);
              return endpoint.isEmpty()
                  ? Future.succeededFuture(Optional.empty())
                  : post(endpoint, Query.EMPTY.with("refresh_token", refreshToken))
                      .map(
                          response ->
                              response.status() == 204 || isInvalidGrant(response)
                                  ? Optional.empty()
                                  : Optional.of(address(endpoint, visit)));
            });
  }

  /** The sessions that a back-channel logout token ends; a 400 if it is not one. */
  public Future<SessionCalls.End> readLogout(String token) {
    return metadata()
        .map(known -> known.verify(token))
        .map(
            claims -> {
              if (!claims.path("events").has(LOGOUT_EVENT)
                  || claims.has("nonce")
                  || !(claims.has("sid") || claims.has("sub"))) {
                throw new ProblemException(400, "The token is not a logout token.");
              }
              return new SessionCalls.End(
                  null, claims.path("sid").textValue(), claims.path("sub").textValue());
            });
  }

  private Future<Optional<Identity>> grant(Query form, String refreshTokenIfNoNew) {
    return metadata()
        .compose(
            known ->
                post(known.endpoint("token"), form)
                    .map(response -> identity(known, response, refreshTokenIfNoNew)));
  }

  private static Optional<Identity> identity(
      Metadata known, ServiceClient.Response response, String refreshTokenIfNoNew) {
    if (isInvalidGrant(response)) {
      return Optional.empty();
    }
    if (response.status() != 200) {
      LOG.warn(
          "The identity provider refused the gateway with "
              + response.status()
              + ". Check inlay.sign-in.client-id and client-secret.",
          "none");
      throw new ProblemException(502, "Signing in is not set up correctly on this site.");
    }
    JsonNode tokens = Json.read(response.body().toString(), JsonNode.class);
    JsonNode claims = known.verify(tokens.path("id_token").asText());
    String id = claims.path("sub").asText();
    Member member =
        new Member(
            id,
            claims.path("name").asText(claims.path("preferred_username").asText(id)),
            claims.path("groups").valueStream().map(JsonNode::asText).toList());
    long signedInAt = claims.path("auth_time").asLong(claims.path("iat").asLong());
    return Optional.of(
        new Identity(
            member,
            signedInAt,
            claims.path("sid").asText(id),
            tokens.path("refresh_token").asText(refreshTokenIfNoNew),
            claims.path("nonce").asText()));
  }

  private static boolean isInvalidGrant(ServiceClient.Response response) {
    return response.status() == 400 && response.body().toString().contains("invalid_grant");
  }

  private Future<ServiceClient.Response> post(String endpoint, Query form) {
    String client =
        Percent.encode(settings.clientId()) + ":" + Percent.encode(settings.clientSecret());
    MultiMap headers =
        HttpHeaders.headers()
            .add("content-type", "application/x-www-form-urlencoded")
            .add(
                "authorization",
                "Basic " + Base64.getEncoder().encodeToString(client.getBytes(UTF_8)));
    return http.send(
            HttpMethod.POST, endpoint, headers, Buffer.buffer(form.suffix().substring(1)), DEADLINE)
        .recover(Provider::unreachable);
  }

  private Future<Metadata> metadata() {
    return Futures.shared(published, "", this::discover).recover(Provider::unreachable);
  }

  private Future<Metadata> discover() {
    return http.get(discovery)
        .map(json -> Json.read(json.orElseThrow(), JsonNode.class))
        .compose(
            endpoints ->
                http.get(endpoints.path("jwks_uri").asText())
                    .map(keys -> Metadata.of(endpoints, keys.orElseThrow(), settings.clientId())));
  }

  private static <T> Future<T> unreachable(Throwable failure) {
    LOG.warn("Can't reach the identity provider: " + failure, "none");
    return Future.failedFuture(
        new ProblemException(503, "Signing in is unavailable for the moment. Try again shortly."));
  }

  private static String address(String endpoint, Query query) {
    return endpoint + (endpoint.contains("?") ? "&" : "?") + query.suffix().substring(1);
  }
}
