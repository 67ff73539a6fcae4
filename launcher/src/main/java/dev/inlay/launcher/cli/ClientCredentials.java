package dev.inlay.launcher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.net.URL;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gets a program its own token from the identity provider, for a job that no person starts. */
final class ClientCredentials {
  static final String URL = "INLAY_TOKEN_URL";
  static final String ID = "INLAY_CLIENT_ID";
  static final String SECRET = "INLAY_CLIENT_SECRET";
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private ClientCredentials() {}

  /** The environment's token, else one for the client that it names, else null. */
  static @Nullable String token(Map<String, String> environment) throws InterruptedException {
    String url = environment.get(URL);
    if (url == null || environment.containsKey(BearerToken.VARIABLE)) {
      return environment.get(BearerToken.VARIABLE);
    }
    String client = required(environment, ID) + ":" + required(environment, SECRET);
    HttpRequest.Builder request =
        HttpRequest.newBuilder(Urls.parse(URL, url, "https://id.example.com/token"))
            .header(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString(client.getBytes(UTF_8)))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString("grant_type=client_credentials"));
    try {
      HttpResponse<String> answer = Http.send(request, LIMIT);
      if (answer.statusCode() != 200) {
        throw new LaunchException(
            "%s gave no token (HTTP %d). Check %s and %s."
                .formatted(url, answer.statusCode(), ID, SECRET));
      }
      return Documents.parseJson(answer.body()).path("access_token").asText();
    } catch (IOException | ProblemException e) {
      throw new LaunchException(
          "%s gave no token (%s). Check %s.".formatted(url, e.getMessage(), URL), e);
    }
  }

  private static String required(Map<String, String> environment, String name) {
    String value = environment.getOrDefault(name, "").strip();
    if (value.isEmpty()) {
      throw new LaunchException(URL + " is set, so " + name + " is needed too.");
    }
    return Percent.encode(value);
  }
}
