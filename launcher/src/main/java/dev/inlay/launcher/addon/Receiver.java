package dev.inlay.launcher.addon;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.answer.ContentEncodings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Collects an answer up to a limit, and keeps its head even if its body never ends. */
final class Receiver implements HttpResponse.BodySubscriber<Boolean> {
  private final int limit;
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();
  private int status;
  private HttpHeaders headers = HttpHeaders.of(Map.of(), (name, value) -> true);
  private Flow.@Nullable Subscription subscription;

  Receiver(int limit) {
    this.limit = limit;
  }

  synchronized Receiver begin(HttpResponse.ResponseInfo head) {
    status = head.statusCode();
    headers = head.headers();
    return this;
  }

  @Override
  public synchronized void onSubscribe(Flow.Subscription subscription) {
    this.subscription = subscription;
    subscription.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    for (ByteBuffer buffer : buffers) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      body.writeBytes(bytes);
    }
    if (body.size() > limit && done.complete(false)) {
      requireNonNull(subscription).cancel();
    }
  }

  @Override
  public void onError(Throwable failure) {
    done.completeExceptionally(failure);
  }

  @Override
  public void onComplete() {
    done.complete(true);
  }

  @Override
  public CompletionStage<Boolean> getBody() {
    return done;
  }

  synchronized Reply finished() {
    if (body.size() > limit) {
      return tooLarge();
    }
    String encodings = String.join(",", headers.allValues("content-encoding"));
    try {
      byte[] plain = ContentEncodings.decode(body.toByteArray(), encodings, limit);
      return plain.length > limit
          ? tooLarge()
          : new Reply(status, headers, ByteBuffer.wrap(plain), Reply.Ending.WHOLE, "");
    } catch (IOException e) {
      return broken(Reply.Ending.BADLY_ENCODED, "its body can't be decoded as '" + encodings + "'");
    }
  }

  synchronized Reply late(Duration deadline) {
    String what = status == 0 ? "it did not answer" : "its body did not end";
    return broken(Reply.Ending.LATE, what + " in " + deadline.toMillis() + " ms");
  }

  synchronized Reply failed(@Nullable Throwable cause) {
    if (body.size() > limit) {
      return tooLarge();
    }
    if (status != 0) {
      return broken(Reply.Ending.CUT_OFF, "its body was cut off");
    }
    return broken(
        Reply.Ending.NO_ANSWER,
        cause instanceof ConnectException
            ? "no connection could be made"
            : "it gave no HTTP answer (" + cause + ")");
  }

  private Reply tooLarge() {
    return broken(Reply.Ending.TOO_LARGE, "its body is over " + (limit >> 20) + " MB");
  }

  private Reply broken(Reply.Ending ending, String trouble) {
    return new Reply(status, headers, ByteBuffer.wrap(body.toByteArray()), ending, trouble);
  }
}
