package dev.inlay.gateway.page;

import dev.inlay.contracts.plan.Frame;
import dev.inlay.contracts.plan.PagePlan;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.gateway.cache.CachedPage;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Writes one response from a plan, putting each hole's content between the plan's own steps. */
final class Assembly {
  private static final int MAX_HELD = 128 * 1024;

  private final PageBody body;
  private final Iterator<CachedPage.Step> steps;
  private final FrameReader frames = new FrameReader(this::take);

  /** The hole whose content comes next; null at the end of the plan. */
  private CachedPage.@Nullable Step hole;

  private boolean holeBegun;
  private boolean holding;
  private int held;

  /** Adds all that comes before the first hole. */
  Assembly(PageBody body, CachedPage page) {
    this.body = body;
    this.steps = page.steps().iterator();
    advance();
  }

  PageBody body() {
    return body;
  }

  /**
   * Takes a chunk of the holes' frames, and gives what can be written now. The end is kept back.
   */
  Buffer read(Buffer chunk) {
    frames.read(chunk);
    if (holding) {
      held += chunk.length();
      holding = held < MAX_HELD;
    }
    return hole == null || holding ? Buffer.buffer(0) : body.reply().take();
  }

  /** Keeps back what is ready, until {@link #release} or the end. */
  void hold() {
    holding = true;
  }

  /** Writes what is ready, unless that is the whole page, whose end is about to follow. */
  void release() {
    holding = false;
    if (hole != null) {
      body.reply().flush();
    }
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

  private void take(Frame frame, Buffer content) {
    if (frame == Frame.NEXT) {
      advance();
    } else {
      holeBegun = hole != null;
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
      } else if (step.kind() == PagePlan.Kind.RUN || step.kind() == PagePlan.Kind.TOKEN) {
        body.add(step.run());
      } else {
        hole = step;
      }
    }
  }
}
