package dev.inlay.gateway.upstream;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.reply.Reply;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.http.Lengths;
import dev.inlay.kit.http.Relay;
import dev.inlay.kit.service.Deadline;
import dev.inlay.kit.service.QuietLog;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One call to a service for one visitor. Every failure that it reports is a problem to show. */
public final class Forward {
  private static final QuietLog LOG = new QuietLog(Forward.class);
  private static final long CANCEL = 8;

  /** The service gave no answer, so there is no use in asking it anything more. */
  public static final class Unanswered extends ProblemException {
    private static final long serialVersionUID = 1;

    Unanswered(int status, String detail) {
      super(status, detail);
    }
  }

  private final Service service;
  private final Visitor visitor;
  private final Deadline silence;
  private final Retries retries = new Retries();
  private final Promise<HttpClientResponse> head = Promise.promise();
  private final Promise<Void> done = Promise.promise();
  private @Nullable HttpClientRequest call;
  private BodyStart start = BodyStart.NONE;
  private boolean patient;
  private long uploaded;
  private boolean uploading;
  private boolean bodyBegun;
  private boolean ended;
  private Runnable attempt = () -> {};

  Forward(Service service, Visitor visitor) {
    this.service = service;
    this.visitor = visitor;
    this.silence =
        new Deadline(
            service.vertx,
            service.silence.toMillis(),
            () -> fail(new TimeoutException("no answer in " + service.silence)));
  }

  /**
   * Sends the request, and completes with the head of the response, whose body is paused.
   *
   * @param limit null to leave the visitor's body unread
   */
  public Future<HttpClientResponse> send(
      HttpMethod method, String target, MultiMap headers, @Nullable BodyLimit limit) {
    HttpServerRequest request = visitor.request();
    if (limit != null) {
      limit.check(Lengths.of(request.headers()));
      for (String name : Internal.BODY_HEADERS) {
        headers.add(name, request.headers().getAll(name));
      }
      headers.add(Internal.HAS_BODY, "1");
    }
    request.response().closeHandler(closed -> noticeLeaving());
    silence.restart();
    boolean repeatable =
        limit == null && (method.equals(HttpMethod.GET) || target.startsWith(Internal.HOLES));
    attempt =
        () ->
            service
                .open(method, target, headers)
                .onSuccess(opened -> transmit(opened, limit, repeatable))
                .onFailure(this::retryOrFail);
    attempt.run();
    return head.future();
  }

  private void retryOrFail(Throwable failure) {
    if (ended || !retries.allowAnother(failure, call)) {
      fail(failure);
    } else {
      call = null;
      attempt.run();
    }
  }

  /** Like {@link #send}, with a body of the gateway's own. */
  public Future<HttpClientResponse> post(String target, MultiMap headers, Buffer body) {
    return startingWith(new BodyStart(body, true)).send(HttpMethod.POST, target, headers, null);
  }

  /** Sends this before whatever of the visitor's body is still unread. */
  public Forward startingWith(BodyStart read) {
    start = read;
    return this;
  }

  /**
   * Once all of the request is here, waits for the head of its answer even if the visitor leaves.
   */
  public Forward seeingItThrough() {
    patient = true;
    return this;
  }

  private void noticeLeaving() {
    boolean whole = start.isWhole() || (call != null && !uploading);
    if (visitor.request().response().closed()
        && !(patient && whole && !head.future().isComplete())) {
      fail(new ProblemException(400, "The request was abandoned."));
    }
  }

  private void transmit(HttpClientRequest opened, @Nullable BodyLimit limit, boolean repeatable) {
    opened.exceptionHandler(seenElsewhere -> {});
    noticeLeaving();
    if (ended) {
      opened.reset(CANCEL);
      return;
    }
    call = opened;
    opened
        .response()
        .onSuccess(response -> head.tryComplete(response.pause().exceptionHandler(this::fail)))
        .onFailure(
            failure -> {
              if (repeatable || (!bodyBegun && Receipt.isRefused(opened))) {
                retryOrFail(failure);
              } else {
                fail(failure);
              }
            });
    if (start.isWhole()) {
      opened.end(start.bytes());
      return;
    }
    if (limit == null) {
      opened.end();
      return;
    }
    uploading = true;
    Receipt.await(opened.setChunked(Lengths.of(opened.headers()) < 0))
        .onSuccess(taken -> upload(opened, limit));
  }

  private void upload(HttpClientRequest opened, BodyLimit limit) {
    if (ended) {
      return;
    }
    bodyBegun = true;
    visitor.inviteBody();
    uploaded = start.bytes().length();
    opened.write(start.bytes());
    Relay.copy(visitor.request(), opened, chunk -> count(chunk, limit))
        .onFailure(this::fail)
        .onSuccess(
            sent -> {
              uploading = false;
              opened.end();
            });
  }

  private Buffer count(Buffer chunk, BodyLimit limit) {
    uploaded += chunk.length();
    limit.check(uploaded);
    silence.restart();
    return chunk;
  }

  /** Sends the response on to the visitor as it is. */
  public Future<Void> relay(HttpClientResponse response) {
    if (ended) {
      return done.future();
    }
    Reply reply = Reply.begin(visitor, response.statusCode(), response.headers());
    if (visitor.isHead()) {
      cancel();
      return reply.endUnmeasured();
    }
    return pump(response, chunk -> reply.add(chunk).take()).compose(end -> reply.end());
  }

  /**
   * Writes what {@code transform} makes of each chunk to the visitor, but doesn't end the response.
   */
  public Future<Void> pump(HttpClientResponse response, UnaryOperator<Buffer> transform) {
    noticeLeaving();
    if (!ended) {
      Relay.copy(response, visitor.request().response(), Relay.keeping(silence, transform))
          .onFailure(this::fail)
          .onSuccess(
              end -> {
                if (finish(uploading)) {
                  done.complete();
                }
              });
    }
    return done.future();
  }

  /** Reads a response that its service keeps small. */
  public Future<Buffer> read(HttpClientResponse response) {
    Buffer body = Buffer.buffer();
    return pump(response, chunk -> body.appendBuffer(chunk).slice(0, 0)).map(body);
  }

  /** Gives up on the rest of the response. */
  public void cancel() {
    finish(true);
  }

  private void fail(Throwable cause) {
    if (finish(true)) {
      ProblemException problem = explain(cause);
      done.fail(problem);
      head.tryFail(problem);
    }
  }

  private boolean finish(boolean reset) {
    if (ended) {
      return false;
    }
    ended = true;
    silence.stop();
    visitor.request().response().closeHandler(null);
    if (reset && call != null) {
      call.reset(CANCEL);
    }
    return true;
  }

  private ProblemException explain(Throwable cause) {
    if (cause instanceof ProblemException known) {
      return known;
    }
    // Once the head is out, a socket's error is the visitor's: a service's shows as a reset stream.
    HttpServerResponse response = visitor.request().response();
    if (!response.closed() && !(response.headWritten() && cause instanceof IOException)) {
      LOG.warn("A call to the " + service.name + " failed: " + cause, visitor.requestId());
    }
    return cause instanceof TimeoutException
        ? new Unanswered(504, "The " + service.name + " took too long. Try again shortly.")
        : new Unanswered(503, "The " + service.name + " is unavailable. Try again shortly.");
  }
}
