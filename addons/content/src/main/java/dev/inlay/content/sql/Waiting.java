package dev.inlay.content.sql;

import dev.inlay.contracts.problem.ProblemException;
import io.vertx.core.Future;
import io.vertx.pgclient.PgException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Lets a worker wait for what happens on an event loop. */
public final class Waiting {
  private Waiting() {}

  /** The result. A refusal or the database's error is thrown as it is; all else is a 503. */
  public static <T extends @Nullable Object> T on(
      Future<T> future, Duration deadline, String what) {
    try {
      return future
          .toCompletionStage()
          .toCompletableFuture()
          .get(deadline.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof ProblemException refusal) {
        throw refusal;
      }
      if (failed.getCause() instanceof PgException error) {
        throw error;
      }
      throw new Unavailable(what + " failed.", failed);
    } catch (TimeoutException late) {
      throw new Unavailable(what + " did not answer in time.", late);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The service is stopping.", stopped);
    }
  }

  /** Something that a call needs is away. The message is fit to show, and the cause is not. */
  public static final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unavailable(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }
}
