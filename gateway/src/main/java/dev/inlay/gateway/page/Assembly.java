package dev.inlay.gateway.page;

import dev.inlay.contracts.plan.Frame;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.gateway.cache.CachedPage;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Writes one response from a plan, putting each hole's content between the plan's own steps. */
final class Assembly {

  private final PageBody body;
  private final Iterator<CachedPage.Step> steps;

  /** The hole whose content comes next; null at the end of the plan. */
  private CachedPage.@Nullable Step hole;

  private boolean holeBegun;

  /** Adds all that comes before the first hole. */
  Assembly(PageBody body, CachedPage page) {
    this.body = body;
    this.steps = page.steps().iterator();
    advance();
  }

  PageBody body() {
    return body;
  }

  /** What can be written now. The end of the page is kept back, to leave with the response's. */
  Buffer ready() {
    return hole == null ? Buffer.buffer(0) : body.reply().take();
  }

  /** Ends the page with a fallback in each hole that is left. Half a block can't be taken back. */
  Future<Void> end() {
    if (holeBegun) {
      return Future.failedFuture(new ProblemException(502, "The page service broke off."));
    }
    while (hole != null) {
      body.add(hole.run());
      advance();
    }
    return body.reply().end();
  }

  /** Takes a frame of the holes' content. */
  void take(Frame frame, Buffer content) {
    if (frame == Frame.NEXT) {
      advance();
    } else {
      holeBegun = hole != null && (holeBegun || frame != Frame.SESSION);
      body.add(frame, content);
    }
  }

  private void advance() {
    hole = null;
    holeBegun = false;
    while (hole == null && steps.hasNext()) {
      CachedPage.Step step = steps.next();
      if (step.token() != null) {
        body.add(step.token());
      } else if (!step.isHole()) {
        body.add(step.run());
      } else {
        hole = step;
      }
    }
  }
}
