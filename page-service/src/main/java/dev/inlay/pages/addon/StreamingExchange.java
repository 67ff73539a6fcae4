package dev.inlay.pages.addon;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.kit.http.Lengths;
import dev.inlay.kit.http.Relay;
import dev.inlay.pages.addon.AddonFailure.Kind;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.streams.ReadStream;
import io.vertx.core.streams.WriteStream;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * A call of any kind, through Vert.x's client.
 *
 * <p>The deadline covers a whole answer that is read whole. While a body streams in either
 * direction it bounds the silence between chunks instead, since the visitor sets the pace.
 */
final class StreamingExchange extends Exchange {
  private final Promise<Void> copied = Promise.promise();
  private @Nullable HttpClientRequest request;
  private Buffer content = Buffer.buffer(0);
  private boolean uploading;

  StreamingExchange(HttpChannel channel, Call call) {
    super(channel, call);
  }

  @Override
  void connect() {
    URI address = call.address();
    RequestOptions options =
        new RequestOptions()
            .setMethod(call.method())
            .setSsl("https".equalsIgnoreCase(address.getScheme()))
            .setHost(address.getHost())
            .setPort(Addresses.port(address))
            .setURI(Addresses.requestTarget(address))
            .setHeaders(call.pass().and(call.headers()))
            .setFollowRedirects(false)
            .setConnectTimeout(call.timeoutMs());
    channel.http.request(options).onSuccess(this::send).onFailure(this::retryOrFail);
  }

  private void send(HttpClientRequest opened) {
    // Failures arrive through the response. Without a handler, Vert.x would log each as well.
    opened.exceptionHandler(seenElsewhere -> {});
    if (hasEnded()) {
      opened.reset();
      return;
    }
    request = opened;
    opened.response().onSuccess(this::receive).onFailure(this::retryOrFail);
    ReadStream<Buffer> body = call.body();
    if (call.content() != null) {
      opened.end(call.content());
      return;
    }
    if (body == null) {
      opened.end();
      return;
    }
    uploading = true;
    opened.setChunked(!call.headers().contains(HttpHeaders.CONTENT_LENGTH));
    Relay.copy(body, opened, this::progress)
        .onSuccess(
            sent -> {
              uploading = false;
              opened.end();
            })
        .onFailure(
            broken -> fail(new AddonFailure(Kind.CANCELLED, "the visitor's upload broke off")));
  }

  private Buffer progress(Buffer chunk) {
    deadline.restart();
    return chunk;
  }

  private void receive(HttpClientResponse response) {
    answered = true;
    response.exceptionHandler(this::fail);
    if (call.streamed() != null && call.streamed().test(response)) {
      response.pause();
      report(response.statusCode());
      answer.tryComplete(
          new Answer.Streamed(response.statusCode(), response.headers(), to -> copy(response, to)));
      return;
    }
    long limit = channel.maxFragment;
    long declared = Lengths.of(response.headers());
    if (declared > limit) {
      fail(AddonFailure.tooLarge(limit));
      return;
    }
    response.handler(
        chunk -> {
          if (content.length() + chunk.length() > limit) {
            fail(AddonFailure.tooLarge(limit));
          } else if (content.length() == 0 && chunk.length() == declared) {
            content = chunk;
          } else {
            content =
                (content.length() == 0
                        ? Buffer.buffer((int) Math.max(declared, chunk.length()))
                        : content)
                    .appendBuffer(chunk);
          }
        });
    response.endHandler(
        end -> {
          report(response.statusCode());
          if (conclude()) {
            answer.complete(new Answer.Whole(response.statusCode(), response.headers(), content));
          }
        });
  }

  private Future<Void> copy(HttpClientResponse response, WriteStream<Buffer> to) {
    if (!hasEnded()) {
      Relay.copy(response, to, Relay.keeping(deadline, chunk -> chunk))
          .onFailure(this::fail)
          .onSuccess(
              end -> {
                conclude();
                copied.tryComplete();
              });
    }
    return copied.future();
  }

  /** A connection on which an upload is unfinished is of no more use. */
  private boolean conclude() {
    boolean first = finish();
    if (first && uploading && request != null) {
      request.reset();
    }
    return first;
  }

  @Override
  void abandon(AddonFailure failure) {
    if (request != null) {
      request.reset();
    }
    copied.tryFail(failure);
  }

  @Override
  AddonFailure timeout() {
    // A visitor who uploads too slowly must not count against the addon.
    return uploading
        ? new AddonFailure(
            Kind.BAD_ANSWER, "the upload stood still for " + call.timeoutMs() + " ms")
        : super.timeout();
  }
}
