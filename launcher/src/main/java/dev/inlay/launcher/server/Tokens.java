package dev.inlay.launcher.server;

import dev.inlay.contracts.json.Documents;
import dev.inlay.launcher.support.Deadline;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Signs the demo accounts in. */
public final class Tokens {
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final Duration RETRY_LIMIT = Duration.ofSeconds(5);

  private Tokens() {}

  /** A new access token for one of {@link Keycloak#USERS}. */
  public static String issue(Setup setup, String user) throws IOException, InterruptedException {
    String form =
        "grant_type=password&client_id=inlay-cli&scope=openid&username=%s&password=%s"
            .formatted(user, setup.secrets().password(user));
    HttpResponse<String> answer;
    try {
      answer = send(request(setup, form));
    } catch (IOException e) {
      throw new LaunchException(
          "Keycloak does not answer (%s). See '%s'."
              .formatted(e.getMessage(), setup.data().command("status")),
          e);
    }
    if (answer.statusCode() != 200) {
      String advice =
          answer.body().contains("invalid_grant")
              ? "If its password has been changed, put the new one in state/secrets.json. After ten wrong passwords, an account is locked for some minutes."
              : "See '" + setup.data().command("logs keycloak") + "'.";
      throw new LaunchException(
          "Keycloak gave no token for %s: %d %s\n%s"
              .formatted(user, answer.statusCode(), answer.body(), advice));
    }
    return Documents.parseJson(answer.body()).path("access_token").asText();
  }

  public static URI endpoint(Setup setup) {
    return URI.create(Keycloak.realmUrl(setup.run()) + "/protocol/openid-connect/token");
  }

  /** A call to the realm's token endpoint. */
  static HttpRequest.Builder request(Setup setup, String form) {
    return HttpRequest.newBuilder(endpoint(setup))
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(HttpRequest.BodyPublishers.ofString(form));
  }

  /** After PostgreSQL has restarted, each dead connection in Keycloak's pool costs one request. */
  private static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    Deadline retries = Deadline.after(RETRY_LIMIT);
    HttpResponse<String> answer;
    do {
      answer = Http.send(request, LIMIT);
    } while (answer.statusCode() >= 500 && retries.pause());
    return answer;
  }
}
