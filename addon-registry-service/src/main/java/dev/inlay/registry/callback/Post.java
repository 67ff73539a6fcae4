package dev.inlay.registry.callback;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.Addresses;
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
import org.jspecify.annotations.Nullable;

/** One POST. It fails with a {@link FetchFailure}, and however it ends its connection is closed. */
final class Post {
  private final Promise<Reply> result = Promise.promise();
  private final Call call;
  private @Nullable Buffer received = Buffer.buffer();

  private Post(Call call) {
    this.call = call;
  }

  static Future<Reply> start(Vertx vertx, HttpClient http, Call call, String jwt) {
    Post post = new Post(call);
    String late = "it timed out after " + call.timeoutMs() + " ms (" + call.timeoutName() + ")";
    Deadline deadline =
        new Deadline(vertx, call.timeoutMs(), () -> post.result.tryFail(new FetchFailure(late)));
    deadline.restart();
    http.request(post.options(jwt)).onComplete(post::send, post::broke);
    return post.result.future().andThen(done -> deadline.stop());
  }

  private RequestOptions options(String jwt) {
    URI url = call.url();
    return new RequestOptions()
        .setMethod(HttpMethod.POST)
        .setSsl(url.getScheme().equalsIgnoreCase("https"))
        .setHost(url.getHost())
        .setPort(Addresses.port(url))
        .setURI(Addresses.requestTarget(url))
        .setFollowRedirects(false)
        .setConnectTimeout(call.timeoutMs())
        .putHeader("Authorization", "Bearer " + jwt)
        .putHeader("Content-Type", "application/json")
        .putHeader("User-Agent", "Inlay");
  }

  private void send(HttpClientRequest request) {
    request.exceptionHandler(this::broke);
    request.connection().exceptionHandler(this::broke);
    if (!result.future().isComplete()) {
      request.send(call.body()).onComplete(this::receive, this::broke);
    }
    result.future().onComplete(done -> request.connection().close());
  }

  private void receive(HttpClientResponse answer) {
    answer.exceptionHandler(this::broke);
    int status = answer.statusCode();
    String type = requireNonNullElse(answer.getHeader("Content-Type"), "");
    if (status / 100 != 2 && !type.contains("json")) {
      result.tryComplete(new Reply(status, type, null));
      return;
    }
    answer.handler(this::keep);
    answer.endHandler(
        end ->
            result.tryComplete(
                new Reply(status, type, received == null ? null : received.toString())));
  }

  private void keep(Buffer chunk) {
    received =
        received == null || chunk.length() > call.keptBytes() - received.length()
            ? null
            : received.appendBuffer(chunk);
  }

  private void broke(Throwable failure) {
    result.tryFail(FetchFailure.of(failure));
  }
}
