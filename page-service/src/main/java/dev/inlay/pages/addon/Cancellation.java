package dev.inlay.pages.addon;

import java.util.ArrayList;
import java.util.List;

/** Ends a group of calls together, as when their visitor leaves. Use it from one event loop. */
public final class Cancellation {
  private final List<Runnable> actions = new ArrayList<>();
  private boolean cancelled;

  public boolean isCancelled() {
    return cancelled;
  }

  /** Runs an action on cancellation; at once, if that has happened. */
  public void onCancel(Runnable action) {
    if (cancelled) {
      action.run();
    } else {
      actions.add(action);
    }
  }

  /** A group within this one, which can also be ended alone. */
  public Cancellation child() {
    Cancellation child = new Cancellation();
    onCancel(child::cancel);
    return child;
  }

  public void cancel() {
    if (!cancelled) {
      cancelled = true;
      actions.forEach(Runnable::run);
      actions.clear();
    }
  }
}
