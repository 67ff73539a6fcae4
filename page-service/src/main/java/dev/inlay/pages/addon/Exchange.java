package dev.inlay.pages.addon;

import dev.inlay.kit.service.Deadline;
import dev.inlay.pages.addon.AddonFailure.Kind;
import io.netty.handler.codec.TooLongFrameException;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.ConnectionPoolTooBusyException;
import io.vertx.core.http.HttpClosedException;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One call, from the breaker's permission to the last byte. However it ends, the timer stops, the
 * breaker hears of it once, and the connection is returned or closed.
 */
abstract sealed class Exchange permits PlainExchange, StreamingExchange {
  final HttpChannel channel;
  final Call call;
  final Deadline deadline;
  final Promise<Answer> answer = Promise.promise();

  /** Whether the head of the answer has come. */
  boolean answered;

  private boolean retried;
  private boolean reported;
  private boolean ended;

  Exchange(HttpChannel channel, Call call) {
    this.channel = channel;
    this.call = call;
    this.deadline = new Deadline(channel.vertx, call.timeoutMs(), () -> fail(timeout()));
  }

  /** Gets a connection and sends the call. */
  abstract void connect();

  /** Closes the connection, if there is one, because the call has failed. */
  abstract void abandon(AddonFailure failure);

  final Future<Answer> start(Cancellation cancellation) {
    if (!channel.breaker.tryAcquirePermission()) {
      return Future.failedFuture(new AddonFailure(Kind.NOT_CALLED, "its circuit breaker is open"));
    }
    channel.inFlight.incrementAndGet();
    deadline.restart();
    cancellation.onCancel(this::cancel);
    if (!ended) {
      connect();
    }
    return answer.future();
  }

  final boolean hasEnded() {
    return ended;
  }

  private void cancel() {
    if (!ended) {
      fail(new AddonFailure(Kind.CANCELLED, "nobody waits for it"));
    }
  }

  /** A server may close an idle connection just as it is reused. A GET is safe to send again. */
  final void retryOrFail(Throwable failure) {
    boolean hungUp = failure instanceof HttpClosedException || failure instanceof IOException;
    if (hungUp && !retried && !ended && !answered && call.method().equals(HttpMethod.GET)) {
      retried = true;
      connect();
    } else {
      fail(failure);
    }
  }

  final void fail(Throwable cause) {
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
    finish();
    abandon(failure);
    answer.tryFail(failure);
  }

  /** A proxy in front of a dead addon answers 502 to 504 for it. */
  final void report(int status) {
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
  final boolean finish() {
    if (ended) {
      return false;
    }
    ended = true;
    deadline.stop();
    channel.inFlight.decrementAndGet();
    return true;
  }

  AddonFailure timeout() {
    return new AddonFailure(Kind.TIMEOUT, "it took over " + call.timeoutMs() + " ms");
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
