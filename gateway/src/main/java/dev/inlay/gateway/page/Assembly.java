package dev.inlay.gateway.page;

import dev.inlay.contracts.plan.Frame;
import dev.inlay.contracts.plan.PagePlan;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.gateway.cache.CachedPage;
import dev.inlay.gateway.reply.Reply;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Writes one response from a plan, putting each hole's content between the plan's own bytes. */
final class Assembly {
  private final Reply reply;
  private final Iterator<CachedPage.Step> steps;
  private final FrameReader frames = new FrameReader(this::take);

  /** The hole whose content comes next; null at the end of the plan. */
  private CachedPage.@Nullable Step hole;

  private boolean holeBegun;

  /** Adds all that comes before the first hole. */
  Assembly(Reply reply, CachedPage page) {
    this.reply = reply;
    this.steps = page.steps().iterator();
    advance();
  }

  Reply reply() {
    return reply;
  }

  /**
   * Takes a chunk of the holes' frames, and gives what can be written now. The end is kept back.
   */
  Buffer read(Buffer chunk) {
    frames.read(chunk);
    return hole == null ? Buffer.buffer(0) : reply.take();
  }

  /** Ends the page with a fallback in each hole that is left. Half a block can't be taken back. */
  Future<Void> end() {
    if (holeBegun) {
      return Future.failedFuture(new ProblemException(502, "The page service broke off."));
    }
    while (hole != null) {
      reply.add(hole.run());
      advance();
    }
    return reply.end();
  }

  private void take(Frame frame, Buffer content) {
    if (frame == Frame.BYTES) {
      holeBegun = true;
      reply.add(content);
    } else if (frame == Frame.NEXT) {
      advance();
    }
  }

  private void advance() {
    hole = null;
    holeBegun = false;
    while (hole == null && steps.hasNext()) {
      CachedPage.Step step = steps.next();
      if (step.kind() == PagePlan.Kind.RUN) {
        reply.add(step.run());
      } else {
        hole = step;
      }
    }
  }
}
