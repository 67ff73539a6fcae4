package dev.inlay.launcher.site;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.launcher.support.Deadline;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The gateway's public API, called as an administrator. */
public final class Api {
  private static final Duration CALL_LIMIT = Duration.ofSeconds(30);
  private static final Duration RETRY_LIMIT = Duration.ofSeconds(30);
  private static final int SHOWN_CHARACTERS = 300;

  private final String url;
  private final String token;
  private final Duration retryLimit;

  public Api(String gatewayUrl, String token) {
    this(gatewayUrl, token, RETRY_LIMIT);
  }

  private Api(String gatewayUrl, String token, Duration retryLimit) {
    this.url = gatewayUrl + "/api/v1";
    this.token = token;
    this.retryLimit = retryLimit;
  }

  /** Tries each call once: silence from an address that someone typed is likely a wrong address. */
  public static Api remote(String gatewayUrl, String token) {
    return new Api(gatewayUrl, token, Duration.ZERO);
  }

  /** Installs or upgrades an addon, and says what happened, as in "polls 1.2.0: installed". */
  public String install(URI manifest) throws InterruptedException {
    Upload upload = Upload.addon(manifest.toString(), manifest.toString());
    JsonNode addon = json(upload.source(), call(upload.source(), request(upload)));
    return "%s %s: %s"
        .formatted(
            addon.path("name").asText(),
            addon.path("version").asText(),
            addon.path("outcome").asText());
  }

  /** Every installed addon, by name. */
  public List<JsonNode> addons() throws InterruptedException {
    List<JsonNode> addons = new ArrayList<>();
    Set<String> cursors = new HashSet<>();
    String query = "";
    while (cursors.add(query)) {
      JsonNode page = get("the list of addons", "/addons" + query);
      page.path("items").forEach(addons::add);
      if (page.hasNonNull("next")) {
        query = "?cursor=" + Percent.encode(page.get("next").asText());
      }
    }
    return addons;
  }

  public void remove(String name) throws InterruptedException {
    HttpResponse<String> answer = call(name, request("/addons/" + name).DELETE());
    if (answer.statusCode() != 204) {
      throw new LaunchException(describe(name, answer.statusCode(), answer.body()));
    }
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
      HttpResponse<String> answer = call(upload.source(), request(upload));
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
    return json(source, call(source, request(path)));
  }

  private JsonNode json(String source, HttpResponse<String> answer) {
    if (answer.statusCode() / 100 != 2) {
      throw new LaunchException(describe(source, answer.statusCode(), answer.body()));
    }
    try {
      return Documents.parseJson(answer.body());
    } catch (ProblemException notJson) {
      throw new LaunchException(url + " does not answer with JSON. Is it Inlay's API?", notJson);
    }
  }

  private HttpRequest.Builder request(Upload upload) {
    return request(upload.path())
        .header("Content-Type", "application/json")
        .method(upload.method(), HttpRequest.BodyPublishers.ofString(upload.body().toString()));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url + path))
        .header("Authorization", "Bearer " + token);
  }

  /** Services that have only just become ready may need a moment to find each other. */
  private HttpResponse<String> call(String source, HttpRequest.Builder request)
      throws InterruptedException {
    Deadline deadline = Deadline.after(retryLimit);
    while (true) {
      try {
        HttpResponse<String> answer = Http.send(request, CALL_LIMIT);
        if (!isUnavailable(answer) || !deadline.pause()) {
          return answer;
        }
      } catch (IOException e) {
        if (!deadline.pause()) {
          throw new LaunchException(
              "%s: the gateway does not answer at %s (%s).".formatted(source, url, e.getMessage()),
              e);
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
