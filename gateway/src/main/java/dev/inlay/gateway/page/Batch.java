package dev.inlay.gateway.page;

import dev.inlay.contracts.plan.Frame;
import dev.inlay.gateway.upstream.Retries;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.kit.holes.Order;
import dev.inlay.kit.holes.Orders;
import dev.inlay.kit.service.Deadline;
import dev.inlay.kit.service.QuietLog;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One call for the holes of some pages. However it ends, every one of them is ended. */
final class Batch {
  private static final QuietLog LOG = new QuietLog(Batch.class);
  private static final long CANCEL = 8;

  private final Service service;
  private final MultiMap headers;
  private final List<Filling> pages;
  private final Buffer body;
  private final Deadline silence;
  private final Deadline moment;
  private final Retries retries = new Retries();
  private final FrameReader frames = new FrameReader(this::take);

  private @Nullable HttpClientRequest call;
  private @Nullable HttpClientResponse response;
  private @Nullable Filling current;
  private boolean holding = true;
  private boolean paused;
  private boolean ended;

  Batch(Vertx vertx, Service service, MultiMap headers, List<Filling> pages) {
    this.service = service;
    this.headers = headers;
    this.pages = pages;
    List<Order> orders = new ArrayList<>(pages.size());
    pages.forEach(page -> orders.add(page.order()));
    this.body = Orders.write(orders);
    this.silence =
        new Deadline(
            vertx,
            service.silence().toMillis(),
            () -> fail(new TimeoutException("no answer in " + service.silence())));
    this.moment = new Deadline(vertx, Filling.MOMENT_MS, this::flush);
  }

  void send() {
    silence.restart();
    moment.restart();
    attempt();
    Runnable review = this::review;
    pages.forEach(page -> page.begin(review));
    review();
  }

  private void attempt() {
    call = null;
    service.openBatch(headers).onSuccess(this::transmit).onFailure(this::retryOrFail);
  }

  private void transmit(HttpClientRequest opened) {
    opened.exceptionHandler(seenElsewhere -> {});
    if (ended) {
      opened.reset(CANCEL);
      return;
    }
    call = opened;
    opened.response().onSuccess(this::receive).onFailure(this::retryOrFail);
    opened.end(body);
  }

  private void retryOrFail(Throwable failure) {
    if (!ended && retries.allowAnother(failure, call)) {
      attempt();
    } else {
      fail(failure);
    }
  }

  private void receive(HttpClientResponse head) {
    head.exceptionHandler(this::fail);
    if (head.statusCode() != 200) {
      fail(new IOException("it answered " + head.statusCode()));
      return;
    }
    response = head.handler(this::read).endHandler(end -> finish());
  }

  private void read(Buffer chunk) {
    silence.restart();
    if (!holding) {
      holding = true;
      moment.restart();
    }
    try {
      frames.read(chunk);
    } catch (RuntimeException garbled) {
      fail(garbled);
    }
  }

  private void flush() {
    holding = false;
    pages.forEach(Filling::flush);
  }

  private void take(Frame frame, Buffer content) {
    if (frame == Frame.TURN) {
      current = pages.get(content.getInt(0));

    } else if (current != null) {
      current.take(frame, content);
    }
  }

  /** Gives up the call when all its visitors have left. */
  private void review() {
    for (Filling page : pages) {
      if (!page.isOver()) {
        pace();
        return;
      }
    }
    abandon();
  }

  /** The stream waits only when all who still read from it are behind. */
  private void pace() {
    if (response == null || ended) {
      return;
    }
    boolean wait = pages.stream().allMatch(page -> page.isOver() || page.isBehind());
    if (wait && !paused) {
      paused = true;
      silence.pause();
      response.pause();
    } else if (!wait && paused) {
      paused = false;
      silence.restart();
      response.resume();
    }
  }

  private void fail(Throwable cause) {
    if (!ended) {
      LOG.warn(
          "A call to the page service failed: " + cause, pages.get(0).order().visit().requestId());
      abandon();
    }
  }

  private void abandon() {
    if (finish() && call != null) {
      call.reset(CANCEL);
    }
  }

  private boolean finish() {
    if (ended) {
      return false;
    }
    ended = true;
    silence.stop();
    moment.stop();
    pages.forEach(Filling::end);
    return true;
  }
}
