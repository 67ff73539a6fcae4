package dev.inlay.gateway.forms;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.gateway.upstream.BodyStart;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.service.Deadline;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.util.concurrent.Semaphore;

/** Reads the start of one form: all of a small one, and of a large one, as far as its token. */
final class FormReader {
  private static final int SMALL = 128 * 1024;
  private static final long DEADLINE_MS = 60_000;

  /** What has been read, and the fields in it. */
  record Form(BodyStart start, FormFields fields) {}

  private final HttpServerRequest request;
  private final Semaphore memory;
  private final long searchLimit;
  private final BodyLimit limit;
  private final boolean needsToken;
  private final FormFields fields;
  private final Buffer bytes = Buffer.buffer();
  private final Promise<Form> result = Promise.promise();

  /**
   * Prepares to read.
   *
   * @param memory bytes that all forms together may hold; the caller gives back {@link #held}
   * @param searchLimit how far to look for a token
   */
  FormReader(
      HttpServerRequest request,
      boolean multipart,
      boolean needsToken,
      Semaphore memory,
      long searchLimit,
      BodyLimit limit) {
    this.request = request;
    this.fields = new FormFields(multipart);
    this.needsToken = needsToken;
    this.memory = memory;
    this.searchLimit = searchLimit;
    this.limit = limit;
  }

  Future<Form> read(Vertx vertx) {
    if (request.response().closed()) {
      return Future.failedFuture(new ProblemException(400, "The request was abandoned."));
    }
    Deadline deadline =
        new Deadline(
            vertx,
            DEADLINE_MS,
            () -> result.tryFail(new ProblemException(408, "The form took too long to arrive.")));
    deadline.restart();
    request.exceptionHandler(
        broken -> result.tryFail(new ProblemException(400, "The form broke off.")));
    request.handler(this::take).endHandler(end -> finish()).resume();
    return result.future().andThen(either -> deadline.stop());
  }

  int held() {
    return bytes.length();
  }

  private void take(Buffer chunk) {
    if (result.future().isComplete()) {
      return;
    }
    if (!memory.tryAcquire(chunk.length())) {
      result.fail(
          new ProblemException(
              503, "Too many large forms are arriving at once. Try again shortly."));
      return;
    }
    bytes.appendBuffer(chunk);
    fields.read(chunk);
    if (bytes.length() > limit.bytes()) {
      result.fail(limit.refusal());
    } else if (bytes.length() > searchLimit
        || (bytes.length() >= SMALL && (!needsToken || fields.csrf() != null))) {
      request.pause();
      result.complete(new Form(new BodyStart(bytes, false), fields));
    }
  }

  private void finish() {
    fields.end();
    result.tryComplete(new Form(new BodyStart(bytes, true), fields));
  }
}
