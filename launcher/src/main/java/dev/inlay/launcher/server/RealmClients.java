package dev.inlay.launcher.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** The realm's clients, through Keycloak's admin API. */
final class RealmClients {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  private final Setup setup;
  private final String token;

  private RealmClients(Setup setup, String token) {
    this.setup = setup;
    this.token = token;
  }

  /** Signs in as the launcher's own client. */
  static RealmClients of(Setup setup) throws IOException, InterruptedException {
    String form =
        "grant_type=client_credentials&client_id=%s&client_secret=%s"
            .formatted(SignInClient.MANAGER, setup.secrets().key(SignInClient.MANAGER));
    return new RealmClients(
        setup,
        Documents.parseJson(call(setup, Tokens.request(setup, form)))
            .path("access_token")
            .asText());
  }

  /** A missing node if there is none. */
  JsonNode find(String clientId) throws InterruptedException {
    return Documents.parseJson(send("GET", "?clientId=" + clientId, "")).path(0);
  }

  /** Calls what follows {@code /clients}, and gives the answer's body. */
  String send(String method, String rest, String json) throws InterruptedException {
    String clients = setup.run().url(Keycloak.NAME) + "/admin/realms/inlay/clients";
    return call(
        setup,
        HttpRequest.newBuilder(URI.create(clients + rest))
            .header("Authorization", "Bearer " + token)
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(json)));
  }

  private static String call(Setup setup, HttpRequest.Builder request) throws InterruptedException {
    HttpResponse<String> answer;
    try {
      answer = Http.send(request, LIMIT);
    } catch (IOException e) {
      throw new LaunchException(failure(setup, String.valueOf(e.getMessage())), e);
    }
    int status = answer.statusCode();
    if (status == 401 || status == 403) {
      throw unfitRealm(
          setup, "it refuses the client " + SignInClient.MANAGER + " (HTTP " + status + ")");
    }
    if (status / 100 != 2) {
      throw new LaunchException(failure(setup, status + " " + answer.body()));
    }
    return answer.body();
  }

  private static String failure(Setup setup, String reason) {
    return "Keycloak's clients can't be managed: %s\nSee '%s'."
        .formatted(reason, setup.data().command("logs keycloak"));
  }

  static LaunchException unfitRealm(Setup setup, String reason) {
    return new LaunchException(
        """
        Keycloak's realm is not ready for sign-in: %s.
        If the launcher's secret has been changed, put the new one in state/secrets.json.
        If %s is from a version without sign-in, start with a new data folder."""
            .formatted(reason, setup.data().root()));
  }
}
