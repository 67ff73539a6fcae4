package dev.inlay.admin.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;

/** The connection to the gateway, which all visits share. */
public final class Gateway {
  private static final Logger LOG = Logger.getLogger(Gateway.class);

  private final String origin;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(2))
          .build();

  public Gateway(URI url) {
    this.origin = url.toString().replaceFirst("/+$", "");
  }

  HttpRequest.Builder request(Address address) {
    return HttpRequest.newBuilder(URI.create(origin + address.target()));
  }

  /** Waits for the whole answer. A refusal, or no answer, is a {@link ProblemException}. */
  HttpResponse<String> send(HttpRequest request, Duration deadline) {
    var pending = client.sendAsync(request, HttpResponse.BodyHandlers.ofString(UTF_8));
    try {
      HttpResponse<String> response = pending.get(deadline.toMillis(), TimeUnit.MILLISECONDS);
      if (response.statusCode() >= 300) {
        throw new ProblemException(problemOf(response));
      }
      return response;
    } catch (TimeoutException late) {
      throw new ProblemException(504, "The API gave no answer in " + deadline.toSeconds() + " s.");
    } catch (ExecutionException failed) {
      LOG.warnf("Can't reach the API at %s: %s", origin, failed.getCause());
      throw new ProblemException(502, "The API can't be reached.");
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new ProblemException(503, "The admin addon is stopping.");
    } finally {
      pending.cancel(true);
    }
  }

  private static Problem problemOf(HttpResponse<String> response) {
    return response.headers().firstValue("content-type").orElse("").startsWith(Problem.MEDIA_TYPE)
        ? Json.read(response.body(), Problem.class)
        : Problem.of(502, "The API answered with status " + response.statusCode() + ".");
  }
}
