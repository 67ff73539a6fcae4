package dev.inlay.launcher.site;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.launcher.support.Deadline;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The gateway's public API, called as an administrator. */
public final class Api {
  private static final Duration CALL_LIMIT = Duration.ofSeconds(30);
  private static final Duration RETRY_LIMIT = Duration.ofSeconds(30);
  private static final int SHOWN_CHARACTERS = 300;

  private final String url;
  private final String token;

  public Api(String gatewayUrl, String token) {
    this.url = gatewayUrl + "/api/v1";
    this.token = token;
  }

  public boolean hasAddon(String name) throws InterruptedException {
    HttpResponse<String> answer = call(name, request("/addons/" + name));
    if (answer.statusCode() != 200 && answer.statusCode() != 404) {
      throw new LaunchException(describe(name, answer.statusCode(), answer.body()));
    }
    return answer.statusCode() == 200;
  }

  /** Sends each in turn, and then reports all that were refused. */
  public void send(List<Upload> uploads) throws InterruptedException {
    List<String> refusals = new ArrayList<>();
    for (Upload upload : uploads) {
      HttpResponse<String> answer =
          call(
              upload.source(),
              request(upload.path())
                  .header("Content-Type", "application/json")
                  .method(
                      upload.method(),
                      HttpRequest.BodyPublishers.ofString(upload.body().toString())));
      if (answer.statusCode() / 100 != 2) {
        refusals.add(describe(upload.source(), answer.statusCode(), answer.body()));
      }
      // The service is in trouble, not this file, and each further call would wait as long.
      if (isUnavailable(answer)) {
        break;
      }
    }
    if (!refusals.isEmpty()) {
      throw new LaunchException("The API refused:\n  " + String.join("\n  ", refusals));
    }
  }

  /** What a path answers. A refusal is reported as that of {@code source}. */
  public JsonNode get(String source, String path) throws InterruptedException {
    HttpResponse<String> answer = call(source, request(path));
    if (answer.statusCode() != 200) {
      throw new LaunchException(describe(source, answer.statusCode(), answer.body()));
    }
    return Documents.parseJson(answer.body());
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url + path))
        .header("Authorization", "Bearer " + token);
  }

  /** Services that have only just become ready may need a moment to find each other. */
  private static HttpResponse<String> call(String source, HttpRequest.Builder request)
      throws InterruptedException {
    Deadline deadline = Deadline.after(RETRY_LIMIT);
    while (true) {
      try {
        HttpResponse<String> answer = Http.send(request, CALL_LIMIT);
        if (!isUnavailable(answer) || !deadline.pause()) {
          return answer;
        }
      } catch (IOException e) {
        if (!deadline.pause()) {
          throw new LaunchException(
              source + ": the gateway does not answer (" + e.getMessage() + ").", e);
        }
      }
    }
  }

  private static boolean isUnavailable(HttpResponse<String> answer) {
    return answer.statusCode() >= 502 && answer.statusCode() <= 504;
  }

  /** A refusal as a line, from an RFC 9457 problem if the body is one. */
  static String describe(String source, int status, String body) {
    return "%s: %s (HTTP %d)".formatted(source, reason(body), status);
  }

  private static String reason(String body) {
    JsonNode problem;
    try {
      problem = Documents.parseJson(body);
    } catch (ProblemException notJson) {
      return body.substring(0, Math.min(body.length(), SHOWN_CHARACTERS)).strip();
    }
    List<String> faults = new ArrayList<>();
    for (JsonNode error : problem.path("errors")) {
      String value = error.hasNonNull("value") ? error.get("value").asText() : null;
      faults.add(
          new Fault(error.path("field").asText(), value, error.path("expected").asText())
              .describe());
    }
    return faults.isEmpty()
        ? problem.path("detail").asText(problem.path("title").asText("no reason given"))
        : String.join("; ", faults);
  }
}
