package dev.inlay.launcher.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** The realm's client through which the gateway signs browsers in. */
record SignInClient(Setup setup) {
  static final String ID = "inlay-web";

  /** The launcher's own client, whose one role is to manage the realm's clients. */
  static final String MANAGER = "inlay-launcher";

  private static final String LOGOUT_URL = "backchannel.logout.url";
  private static final Duration LIMIT = Duration.ofSeconds(60);

  /**
   * Tells Keycloak where the gateway takes back-channel logouts. The realm's template can't, since
   * it is imported once and the gateway's port may differ at each start.
   */
  void pointAtGateway() throws IOException, InterruptedException {
    String token = managerToken();
    JsonNode found = Documents.parseJson(call(admin("?clientId=" + ID, token))).path(0);
    if (!(found instanceof ObjectNode client)) {
      throw unfitRealm("it has no client " + ID);
    }
    String address = setup.url() + "/_inlay/back-channel-logout";
    if (address.equals(client.path("attributes").path(LOGOUT_URL).asText())) {
      return;
    }
    client.withObjectProperty("attributes").put(LOGOUT_URL, address);
    call(
        admin("/" + client.path("id").asText(), token)
            .header("Content-Type", "application/json")
            .PUT(HttpRequest.BodyPublishers.ofString(client.toString())));
  }

  private String managerToken() throws IOException, InterruptedException {
    String form =
        "grant_type=client_credentials&client_id=%s&client_secret=%s"
            .formatted(MANAGER, setup.secrets().key(MANAGER));
    return Documents.parseJson(call(Tokens.request(setup, form))).path("access_token").asText();
  }

  private HttpRequest.Builder admin(String rest, String token) {
    String clients = setup.run().url(Keycloak.NAME) + "/admin/realms/inlay/clients";
    return HttpRequest.newBuilder(URI.create(clients + rest))
        .header("Authorization", "Bearer " + token);
  }

  private String call(HttpRequest.Builder request) throws InterruptedException {
    HttpResponse<String> answer;
    try {
      answer = Http.send(request, LIMIT);
    } catch (IOException e) {
      throw new LaunchException(failure(String.valueOf(e.getMessage())), e);
    }
    int status = answer.statusCode();
    if (status == 401 || status == 403) {
      throw unfitRealm("it refuses the client " + MANAGER + " (HTTP " + status + ")");
    }
    if (status / 100 != 2) {
      throw new LaunchException(failure(status + " " + answer.body()));
    }
    return answer.body();
  }

  private String failure(String reason) {
    return "Keycloak did not take the gateway's address: %s\nSee '%s'."
        .formatted(reason, setup.data().command("logs keycloak"));
  }

  private LaunchException unfitRealm(String reason) {
    return new LaunchException(
        """
        Keycloak's realm is not ready for sign-in: %s.
        If the launcher's secret has been changed, put the new one in state/secrets.json.
        If %s is from a version without sign-in, start with a new data folder."""
            .formatted(reason, setup.data().root()));
  }
}
