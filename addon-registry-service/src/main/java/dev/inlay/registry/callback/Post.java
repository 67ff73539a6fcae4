package dev.inlay.registry.callback;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.service.Deadline;
import dev.inlay.registry.fetch.FetchFailure;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import java.net.URI;

/**
 * One POST. It fails with a {@link CallbackFailure}, and however it ends its connection is closed.
 */
final class Post {
  private static final int MAX_PROBLEM_BYTES = 8_192;
  private static final int MAX_DETAIL = 300;

  private final Promise<Void> result = Promise.promise();
  private final Buffer received = Buffer.buffer();
  private final Target target;
  private final Callback callback;

  private Post(Target target, Callback callback) {
    this.target = target;
    this.callback = callback;
  }

  static Future<Void> start(
      Vertx vertx, HttpClient http, Target target, Callback callback, String jwt) {
    Post post = new Post(target, callback);
    String late = "it timed out after " + target.timeoutMs() + " ms (lifecycle.timeoutMs)";
    Deadline deadline = new Deadline(vertx, target.timeoutMs(), () -> post.fail(late));
    deadline.restart();
    http.request(post.options(jwt)).onComplete(post::send, post::broke);
    return post.result.future().andThen(done -> deadline.stop());
  }

  private RequestOptions options(String jwt) {
    URI url = target.url();
    return new RequestOptions()
        .setMethod(HttpMethod.POST)
        .setSsl(url.getScheme().equalsIgnoreCase("https"))
        .setHost(url.getHost())
        .setPort(Addresses.port(url))
        .setURI(Addresses.requestTarget(url))
        .setFollowRedirects(false)
        .setConnectTimeout(target.timeoutMs())
        .putHeader("Authorization", "Bearer " + jwt)
        .putHeader("Content-Type", "application/json")
        .putHeader("User-Agent", "Inlay");
  }

  private void send(HttpClientRequest request) {
    request.exceptionHandler(this::broke);
    request.connection().exceptionHandler(this::broke);
    if (!result.future().isComplete()) {
      request.send(Json.write(callback)).onComplete(this::receive, this::broke);
    }
    result.future().onComplete(done -> request.connection().close());
  }

  private void receive(HttpClientResponse answer) {
    answer.exceptionHandler(this::broke);
    int status = answer.statusCode();
    String type = requireNonNullElse(answer.getHeader("Content-Type"), "");
    if (status / 100 == 2) {
      answer.endHandler(end -> result.tryComplete());
    } else if (status / 100 == 3) {
      fail("it answered " + status + ", and a redirect is never followed");
    } else if (type.startsWith(Problem.MEDIA_TYPE)) {
      answer.handler(chunk -> keep(status, chunk));
      answer.endHandler(end -> fail("it answered " + status + detail()));
    } else {
      fail("it answered " + status);
    }
  }

  private void keep(int status, Buffer chunk) {
    if (chunk.length() > MAX_PROBLEM_BYTES - received.length()) {
      fail("it answered " + status);
    } else {
      received.appendBuffer(chunk);
    }
  }

  /** Only a problem's detail is quoted: a wrong address can lead to any document. */
  private String detail() {
    try {
      String detail =
          Documents.parseJson(received.toString())
              .path("detail")
              .asText("")
              .replaceAll("\\p{Cntrl}", " ");
      return detail.isBlank()
          ? ""
          : " (" + detail.substring(0, Math.min(detail.length(), MAX_DETAIL)) + ")";
    } catch (ProblemException garbled) {
      return "";
    }
  }

  private void broke(Throwable failure) {
    fail(requireNonNull(FetchFailure.of(failure).getMessage()));
  }

  private void fail(String reason) {
    result.tryFail(new CallbackFailure(target, reason));
  }
}
