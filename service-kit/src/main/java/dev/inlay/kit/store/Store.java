package dev.inlay.kit.store;

import dev.inlay.contracts.event.Change;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.trace.Tracing;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;

/** Reads and writes a service's own tables. */
@Singleton
public final class Store {
  private static final Duration DEADLINE = Duration.ofSeconds(20);

  /** A write in progress. */
  public static final class Write {
    private final Mutiny.Session session;
    private final long revision;
    private boolean announced;

    private Write(Mutiny.Session session, long revision) {
      this.session = session;
      this.revision = revision;
    }

    public Mutiny.Session session() {
      return session;
    }

    /** The revision that this write makes, if it announces anything. */
    public long revision() {
      return revision;
    }

    /** Queues an event; see {@link Change#of}. A write that changes something must call this. */
    public Uni<Void> announce(String source, String what, String subject) {
      announced = true;
      return session
          .createNativeQuery("insert into outbox (subject, event) values (?1, ?2)")
          .setParameter(1, subject)
          .setParameter(
              2, Json.write(Change.of(source, what, subject, revision, Tracing.current())))
          .executeUpdate()
          .replaceWithVoid();
    }
  }

  /** What a write returned, and the revision that is sure to hold it. */
  public record Written<T>(T value, long revision) {}

  private final Vertx vertx;
  private final Mutiny.SessionFactory sessions;
  private final OutboxRelay relay;

  Store(Vertx vertx, Mutiny.SessionFactory sessions, OutboxRelay relay) {
    this.vertx = vertx;
    this.sessions = sessions;
    this.relay = relay;
  }

  /**
   * Runs a write in a transaction. Writes take turns on the revision's row, on every replica, so
   * what one has checked still holds when it commits, and revisions commit in order.
   */
  public <T> Uni<Written<T>> write(Function<Write, Uni<T>> work) {
    return bounded(
        sessions
            .withTransaction(
                session ->
                    session
                        .createNativeQuery("select value from revision for update", Long.class)
                        .getSingleResult()
                        .chain(revision -> run(new Write(session, revision + 1), work)))
            .invoke(relay::wake));
  }

  private static <T> Uni<Written<T>> run(Write write, Function<Write, Uni<T>> work) {
    return work.apply(write)
        .chain(
            value ->
                write.announced
                    ? write
                        .session
                        .createNativeQuery("update revision set value = value + 1")
                        .executeUpdate()
                        .replaceWith(new Written<>(value, write.revision))
                    : Uni.createFrom().item(new Written<>(value, write.revision - 1)));
  }

  /** Runs a read for an API request. */
  public <T> Uni<T> read(Function<Mutiny.Session, Uni<T>> work) {
    return bounded(sessions.withSession(work));
  }

  /** The owner's revision. Read it before the rows: they are then at least as new as it says. */
  public static Uni<Long> revision(Mutiny.Session session) {
    return session.createNativeQuery("select value from revision", Long.class).getSingleResult();
  }

  /** Runs database work from outside a request, on a context that Hibernate Reactive accepts. */
  public <T> Future<T> detached(Supplier<Uni<T>> work) {
    Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
    VertxContextSafetyToggle.setContextSafe(context, true);
    Promise<T> result = Promise.promise();
    context.runOnContext(
        start ->
            Uni.createFrom().deferred(work::get).subscribe().with(result::complete, result::fail));
    return result.future();
  }

  private static <T> Uni<T> bounded(Uni<T> work) {
    // Cancelling would touch the session in mid-query, from the timer's thread. So when the caller
    // leaves or the deadline passes, the work runs on to its own commit or rollback.
    return Uni.createFrom()
        .<T>emitter(result -> work.subscribe().with(result::complete, result::fail))
        .ifNoItem()
        .after(DEADLINE)
        .failWith(
            () ->
                new ProblemException(
                    503, "The database did not answer in time. A write may still take effect."));
  }
}
