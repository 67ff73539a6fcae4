package dev.inlay.registry.fetch;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.kit.service.Deadline;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;

/** One GET. It fails with a {@link FetchFailure}, and however it ends its connection is closed. */
final class Download {
  private final Promise<Body> result = Promise.promise();
  private final Buffer received = Buffer.buffer();
  private final int limit;

  private Download(int limit) {
    this.limit = limit;
  }

  static Future<Body> start(Vertx vertx, HttpClient http, URI url, int limit, Duration timeout) {
    Download download = new Download(limit);
    long millis = timeout.toMillis();
    String late = "it timed out after " + millis + " ms (inlay.registry.fetch-timeout)";
    Deadline deadline =
        new Deadline(vertx, millis, () -> download.result.tryFail(new FetchFailure(late)));
    deadline.restart();
    http.request(options(url).setConnectTimeout(millis))
        .onComplete(download::send, download::broke);
    return download.result.future().andThen(done -> deadline.stop());
  }

  private static RequestOptions options(URI url) {
    return new RequestOptions()
        .setSsl(url.getScheme().equalsIgnoreCase("https"))
        .setHost(url.getHost())
        .setPort(Addresses.port(url))
        .setURI(Addresses.requestTarget(url))
        .setFollowRedirects(false)
        .putHeader("Accept", "application/yaml, application/json, */*;q=0.5")
        .putHeader("Accept-Encoding", "gzip")
        .putHeader("User-Agent", "Inlay");
  }

  private void send(HttpClientRequest request) {
    request.exceptionHandler(this::broke);
    request.connection().exceptionHandler(this::broke);
    if (!result.future().isComplete()) {
      request.send().onComplete(this::receive, this::broke);
    }
    result.future().onComplete(done -> request.connection().close());
  }

  private void receive(HttpClientResponse answer) {
    answer.exceptionHandler(this::broke);
    int status = answer.statusCode();
    if (status != 200) {
      String hint = status / 100 == 3 ? ", and a redirect is never followed" : "";
      result.tryFail(new FetchFailure("it answered " + status + hint));
      return;
    }
    String type = answer.getHeader("Content-Type");
    String encoding = answer.getHeader("Content-Encoding");
    answer.handler(this::append);
    answer.endHandler(end -> result.tryComplete(new Body(received.getBytes(), type, encoding)));
  }

  private void append(Buffer chunk) {
    if (chunk.length() > limit - received.length()) {
      result.tryFail(FetchFailure.tooLarge(limit));
    } else {
      received.appendBuffer(chunk);
    }
  }

  private void broke(Throwable failure) {
    result.tryFail(FetchFailure.of(failure));
  }
}
