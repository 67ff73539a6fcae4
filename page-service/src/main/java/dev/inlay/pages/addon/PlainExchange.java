package dev.inlay.pages.addon;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.kit.http.Buffers;
import dev.inlay.pages.wire.Line;
import dev.inlay.pages.wire.Lines;
import io.vertx.core.MultiMap;
import io.vertx.core.impl.ContextInternal;
import org.jspecify.annotations.Nullable;

/** A GET whose answer is read whole, as every block's is, over a {@link Line}. */
final class PlainExchange extends Exchange implements Line.User {
  private final Lines lines;
  private final ContextInternal context;
  private @Nullable Line line;

  PlainExchange(HttpChannel channel, Call call, Lines lines, ContextInternal context) {
    super(channel, call);
    this.lines = lines;
    this.context = context;
  }

  @Override
  void connect() {
    lines.lend(context, this);
  }

  @Override
  void abandon(AddonFailure failure) {
    if (line != null) {
      line.hangUp();
    }
  }

  @Override
  public boolean isWaiting() {
    return !hasEnded();
  }

  @Override
  public void take(Line lent) {
    line = lent;
    lent.get(Addresses.requestTarget(call.address()), call.pass().lines(), call.headers());
  }

  @Override
  public void onAnswer(int status, MultiMap headers, byte[] body) {
    line = null;
    report(status);
    if (finish()) {
      context.emit(new Answer.Whole(status, headers, Buffers.wrap(body)), answer::complete);
    }
  }

  @Override
  public void onFailure(Throwable cause, boolean afterHead) {
    line = null;
    answered = afterHead;
    context.emit(
        cause instanceof Line.TooLarge ? AddonFailure.tooLarge(channel.maxFragment) : cause,
        this::retryOrFail);
  }
}
