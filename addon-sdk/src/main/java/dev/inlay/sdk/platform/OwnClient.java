package dev.inlay.sdk.platform;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.text.Percent;
import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Gets tokens with the client-credentials grant, and keeps each for half of its life. */
final class OwnClient {
  private record Token(String value, long renewAt) {}

  private final Http http;
  private final Settings.Client client;
  private volatile @Nullable Token held;

  OwnClient(Http http, Settings.Client client) {
    this.http = http;
    this.client = client;
  }

  Uni<String> token() {
    Token token = held;
    if (token != null && token.renewAt() - System.nanoTime() > 0) {
      return Uni.createFrom().item(token.value());
    }
    String form =
        "grant_type=client_credentials&client_id="
            + Percent.encode(client.id())
            + "&client_secret="
            + Percent.encode(client.secret());
    return http.send(
            "POST",
            client.tokenUrl().toString(),
            Map.of("Content-Type", "application/x-www-form-urlencoded"),
            form,
            Api.DEADLINE)
        .map(reply -> keep(reply.accepted("The sign-in of the client " + client).json()));
  }

  /** After a refusal, since a token holds the groups that the client had when it was made. */
  void forget() {
    held = null;
  }

  private String keep(JsonNode grant) {
    Token token =
        new Token(
            grant.path("access_token").asText(),
            System.nanoTime() + TimeUnit.SECONDS.toNanos(grant.path("expires_in").asLong()) / 2);
    held = token;
    return token.value();
  }
}
