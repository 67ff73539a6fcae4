package dev.inlay.pages.addon;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.kit.http.Lengths;
import dev.inlay.kit.http.Relay;
import dev.inlay.kit.service.Deadline;
import dev.inlay.pages.addon.AddonFailure.Kind;
import io.netty.handler.codec.TooLongFrameException;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ConnectionPoolTooBusyException;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpClosedException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.streams.ReadStream;
import io.vertx.core.streams.WriteStream;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One call, from the breaker's permission to the last byte. However it ends, the timer stops, the
 * breaker hears of it once, and the connection is returned or closed.
 *
 * <p>The deadline covers a whole answer that is read whole. While a body streams in either
 * direction it bounds the silence between chunks instead, since the visitor sets the pace.
 */
final class Exchange {
  private final HttpChannel channel;
  private final Call call;
  private final Deadline deadline;
  private final Promise<Answer> answer = Promise.promise();
  private final Promise<Void> copied = Promise.promise();
  private @Nullable HttpClientRequest request;
  private Buffer content = Buffer.buffer(0);
  private boolean answered;
  private boolean retried;
  private boolean uploading;
  private boolean reported;
  private boolean ended;

  Exchange(HttpChannel channel, Call call) {
    this.channel = channel;
    this.call = call;
    this.deadline = new Deadline(channel.vertx, call.timeoutMs(), () -> fail(timeout()));
  }

  Future<Answer> start(Cancellation cancellation) {
    if (!channel.breaker.tryAcquirePermission()) {
      return Future.failedFuture(new AddonFailure(Kind.NOT_CALLED, "its circuit breaker is open"));
    }
    channel.inFlight.incrementAndGet();
    deadline.restart();
    cancellation.onCancel(() -> fail(new AddonFailure(Kind.CANCELLED, "nobody waits for it")));
    if (!ended) {
      connect();
    }
    return answer.future();
  }

  private void connect() {
    URI address = call.address();
    RequestOptions options =
        new RequestOptions()
            .setMethod(call.method())
            .setSsl("https".equalsIgnoreCase(address.getScheme()))
            .setHost(address.getHost())
            .setPort(Addresses.port(address))
            .setURI(Addresses.requestTarget(address))
            .setHeaders(call.headers())
            .setFollowRedirects(false)
            .setConnectTimeout(call.timeoutMs());
    channel.http.request(options).onSuccess(this::send).onFailure(this::retryOrFail);
  }

  private void send(HttpClientRequest opened) {
    // Failures arrive through the response. Without a handler, Vert.x would log each as well.
    opened.exceptionHandler(seenElsewhere -> {});
    if (ended) {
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

  /** A server may close an idle connection just as it is reused. A GET is safe to send again. */
  private void retryOrFail(Throwable failure) {
    boolean hungUp = failure instanceof HttpClosedException || failure instanceof IOException;
    if (hungUp && !retried && !ended && call.method().equals(HttpMethod.GET)) {
      retried = true;
      connect();
    } else {
      fail(failure);
    }
  }

  private void receive(HttpClientResponse response) {
    answered = true;
    response.exceptionHandler(this::fail);
    if (call.streamed().test(response)) {
      response.pause();
      report(response.statusCode());
      answer.tryComplete(
          new Answer.Streamed(response.statusCode(), response.headers(), to -> copy(response, to)));
      return;
    }
    long limit = channel.limits.fragment().asLongValue();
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
          if (finish(uploading)) {
            answer.complete(new Answer.Whole(response.statusCode(), response.headers(), content));
          }
        });
  }

  private Future<Void> copy(HttpClientResponse response, WriteStream<Buffer> to) {
    if (!ended) {
      Relay.copy(response, to, Relay.keeping(deadline, chunk -> chunk))
          .onFailure(this::fail)
          .onSuccess(
              end -> {
                finish(uploading);
                copied.tryComplete();
              });
    }
    return copied.future();
  }

  private void fail(Throwable cause) {
    if (ended) {
      return;
    }
    AddonFailure failure = explain(cause);
    if (!reported) {
      reported = true;
      if (AddonFailure.is(failure, Kind.TIMEOUT) || AddonFailure.is(failure, Kind.UNREACHABLE)) {
        channel.breaker.onError(0, TimeUnit.NANOSECONDS, failure);
      } else {
        channel.breaker.releasePermission();
      }
    }
    finish(true);
    answer.tryFail(failure);
    copied.tryFail(failure);
  }

  /** A proxy in front of a dead addon answers 502 to 504 for it. */
  private void report(int status) {
    if (reported) {
      return;
    }
    reported = true;
    if (status >= 502 && status <= 504) {
      channel.breaker.onError(
          0, TimeUnit.NANOSECONDS, new AddonFailure(Kind.UNREACHABLE, "it answered " + status));
    } else {
      channel.breaker.onSuccess(0, TimeUnit.NANOSECONDS);
    }
  }

  /** Ends the exchange; false if it had ended already. */
  private boolean finish(boolean dropConnection) {
    if (ended) {
      return false;
    }
    ended = true;
    deadline.stop();
    channel.inFlight.decrementAndGet();
    if (dropConnection && request != null) {
      request.reset();
    }
    return true;
  }

  private AddonFailure timeout() {
    // A visitor who uploads too slowly must not count against the addon.
    return uploading
        ? new AddonFailure(
            Kind.BAD_ANSWER, "the upload stood still for " + call.timeoutMs() + " ms")
        : new AddonFailure(Kind.TIMEOUT, "it took over " + call.timeoutMs() + " ms");
  }

  private AddonFailure explain(Throwable cause) {
    if (cause instanceof AddonFailure known) {
      return known;
    }
    if (cause instanceof TimeoutException) {
      return timeout();
    }
    if (cause instanceof ConnectionPoolTooBusyException) {
      return new AddonFailure(
          Kind.NOT_CALLED, "too many calls wait for it (inlay.limits.addon-queue)");
    }
    if (cause instanceof TooLongFrameException) {
      long limit = channel.limits.addonHeaders().asLongValue();
      return new AddonFailure(
          Kind.TOO_LARGE, "its headers are over " + limit + " bytes (inlay.limits.addon-headers)");
    }
    return answered
        ? new AddonFailure(Kind.BAD_ANSWER, "its answer was cut off")
        : new AddonFailure(Kind.UNREACHABLE, "it can't be reached: " + cause.getMessage());
  }
}
