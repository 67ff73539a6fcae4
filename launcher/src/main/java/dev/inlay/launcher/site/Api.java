package dev.inlay.launcher.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The gateway's public API, called as an administrator. */
public final class Api {
  public static final String JSON = "application/json";

  /** An install waits for its addon's callbacks, and the gateway waits a minute for that. */
  private static final Duration CALL_LIMIT = Duration.ofSeconds(70);

  private static final Duration RETRY_LIMIT = Duration.ofSeconds(30);
  private static final Duration RATE_LIMIT_WAIT = Duration.ofMinutes(2);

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
    return outcome(json(upload.source(), exchange(upload)));
  }

  /** The same line, from the answer to an install. */
  public static String outcome(JsonNode addon) {
    return "%s %s: %s"
        .formatted(
            addon.path("name").asText(),
            addon.path("version").asText(),
            addon.path("outcome").asText());
  }

  /** Every installed addon, by name. */
  public List<JsonNode> addons() throws InterruptedException {
    return list("the list of addons", "/addons");
  }

  /** All the items of a list, however many pages it has. */
  public List<JsonNode> list(String source, String path) throws InterruptedException {
    List<JsonNode> items = new ArrayList<>();
    Set<String> cursors = new HashSet<>();
    String query = "";
    while (cursors.add(query)) {
      JsonNode page = get(source, path + query);
      page.path("items").forEach(items::add);
      if (page.hasNonNull("next")) {
        query = "?cursor=" + Percent.encode(page.get("next").asText());
      }
    }
    return items;
  }

  /** Removes an addon; {@code purge} deletes its data, and {@code force} ignores its callback. */
  public void remove(String name, boolean purge, boolean force) throws InterruptedException {
    Reply answer =
        exchange(name, "DELETE", "/addons/" + name + "?purge=" + purge + "&force=" + force);
    if (answer.status() != 204) {
      throw new LaunchException(answer.describe(name));
    }
  }

  public boolean hasAddon(String name) throws InterruptedException {
    return find(name, "/addons/" + name).isPresent();
  }

  /** Sends each in turn, and then reports all that were refused. */
  public void send(List<Upload> uploads) throws InterruptedException {
    List<String> refusals = new ArrayList<>();
    for (Upload upload : uploads) {
      Reply answer = exchange(upload);
      if (!answer.isOk()) {
        refusals.add(answer.describe(upload.source()));
      }
      // The service is in trouble, not this file, and each further call would wait as long.
      if (isUnavailable(answer.status())) {
        break;
      }
    }
    if (!refusals.isEmpty()) {
      throw new LaunchException("The API refused:\n  " + String.join("\n  ", refusals));
    }
  }

  /** What a path answers. A refusal is reported as that of {@code source}. */
  public JsonNode get(String source, String path) throws InterruptedException {
    return json(source, exchange(source, "GET", path));
  }

  /** The same, but empty for a 404. */
  public Optional<JsonNode> find(String source, String path) throws InterruptedException {
    Reply answer = exchange(source, "GET", path);
    return answer.status() == 404 ? Optional.empty() : Optional.of(json(source, answer));
  }

  /** The body of an answer that must be a success. */
  public JsonNode json(String source, Reply answer) {
    JsonNode body = answer.require(source).json();
    if (body.isMissingNode()) {
      throw new LaunchException(url + " does not answer with JSON. Is it Inlay's API?");
    }
    return body;
  }

  public Reply exchange(Upload upload) throws InterruptedException {
    return exchange(
        upload.source(),
        upload.method(),
        upload.path(),
        JSON,
        upload.body().toString().getBytes(UTF_8));
  }

  public Reply exchange(String source, String method, String path) throws InterruptedException {
    return exchange(source, method, path, null, new byte[0]);
  }

  /** Makes a call below {@code /api/v1}. It fails only if no answer comes. */
  public Reply exchange(
      String source, String method, String path, @Nullable String type, byte[] body)
      throws InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .header("Authorization", "Bearer " + token)
            .method(
                method,
                type == null
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofByteArray(body));
    return call(source, type == null ? request : request.header("Content-Type", type));
  }

  /**
   * Services that have only just become ready may need a moment to find each other, and a large
   * site takes more calls than the gateway's rate limit allows at once.
   */
  private Reply call(String source, HttpRequest.Builder request) throws InterruptedException {
    Deadline deadline = Deadline.after(retryLimit);
    Deadline patience = Deadline.after(RATE_LIMIT_WAIT);
    while (true) {
      try {
        HttpResponse<byte[]> answer =
            Http.send(request, CALL_LIMIT, HttpResponse.BodyHandlers.ofByteArray());
        int status = answer.statusCode();
        if (!(status == 429 ? patience.pause() : isUnavailable(status) && deadline.pause())) {
          return new Reply(status, answer.body());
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

  private static boolean isUnavailable(int status) {
    return status >= 502 && status <= 504;
  }
}
