package dev.inlay.registry.support;

import dev.inlay.kit.service.Futures;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;

/** Hands a Vert.x result to Quarkus REST. */
public final class Unis {
  private Unis() {}

  /** The same result, on the caller's own context. */
  public static <T> Uni<T> of(Future<T> result) {
    return Uni.createFrom().completionStage(Futures.here(result).toCompletionStage());
  }
}
