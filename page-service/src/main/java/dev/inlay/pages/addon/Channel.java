package dev.inlay.pages.addon;

import io.vertx.core.Future;

/** The way to one version of one addon. */
public interface Channel {
  /** Makes a call. The result arrives on the caller's context. */
  Future<Answer> send(Call call, Cancellation cancellation);

  /** Whether its calls stay in this process, and so need no token. */
  default boolean isLocal() {
    return false;
  }
}
