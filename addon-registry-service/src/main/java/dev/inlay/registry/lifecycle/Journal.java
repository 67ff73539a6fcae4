package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Write;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.registry.catalog.Catalog;
import dev.inlay.registry.catalog.Installation;
import dev.inlay.registry.history.History;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny.Session;
import org.jspecify.annotations.Nullable;

/**
 * The transactions of a step. Writes take turns across replicas, so what one checks holds when it
 * commits.
 */
@Singleton
final class Journal {
  private final Store store;
  private final String platform;

  Journal(Store store, @ConfigProperty(name = "quarkus.application.version") String version) {
    this.store = store;
    this.platform = version.replaceFirst("-SNAPSHOT$", "");
  }

  /** The step that an order would be, or its refusal. Writes nothing. */
  Future<Decision> consider(Attempt attempt) {
    return store.detached(() -> store.read(session -> decide(session, attempt, "")));
  }

  /** Publishes an order that needs no call to an addon, and records any other. */
  Future<Written<Progress>> begin(Attempt attempt) {
    return write(
        write ->
            decide(write.session(), attempt, "")
                .chain(decision -> start(write, decision, attempt)));
  }

  /** Publishes a claimed step. {@code passedOver} is the failure of a forced removal's call. */
  Future<Written<Installation>> finish(Attempt attempt, Claim claim, @Nullable String passedOver) {
    return write(
        write ->
            write
                .session()
                .find(StepRow.class, claim.step().name())
                .invoke(row -> requireHeld(row, claim))
                .chain(() -> decide(write.session(), attempt, claim.holder()))
                .chain(decision -> Publication.apply(write, decision, attempt, passedOver)));
  }

  /** Ends a claim's lease, keeps its step for the next attempt, and notes why. */
  Future<?> abandon(Claim claim, Member by, String failure) {
    return write(
        write ->
            write
                .session()
                .createNativeQuery("update addon_step set held_until = 0 where holder = ?1")
                .setParameter(1, claim.holder())
                .executeUpdate()
                .chain(
                    () ->
                        History.add(
                            write, claim.step().name(), claim.step().entry(by, false, failure))));
  }

  private static Uni<Progress> start(Write write, Decision decision, Attempt attempt) {
    Step step = decision.step();
    if (step.target().isEmpty() && !step.migrates()) {
      return Publication.apply(write, decision, attempt, null).map(Progress.Done::new);
    }
    Session session = write.session();
    return session
        .find(StepRow.class, step.name())
        .map(earlier -> claim(decision, earlier))
        .call(claim -> now(session).chain(now -> session.merge(new StepRow(claim, now))))
        .map(Progress.class::cast);
  }

  private static Claim claim(Decision decision, @Nullable StepRow earlier) {
    String key =
        earlier != null && earlier.records(decision.step())
            ? earlier.key
            : UUID.randomUUID().toString();
    return new Claim(decision, key, UUID.randomUUID().toString(), System.nanoTime());
  }

  private static void requireHeld(@Nullable StepRow row, Claim claim) {
    if (row == null || !row.holder.equals(claim.holder())) {
      throw new ProblemException(
          409,
          "This request took so long that another change to "
              + claim.step().name()
              + " overtook it.");
    }
  }

  private Uni<Decision> decide(Session session, Attempt attempt, String holder) {
    return now(session)
        .chain(now -> running(session, now, holder))
        .chain(
            running ->
                Catalog.all(session)
                    .map(all -> new Situation(platform, all, running, attempt.ordered())))
        .map(
            situation ->
                new Decision(situation.decide(attempt.order(), attempt.migration()), situation));
  }

  /** The steps that others than this holder have leases on. */
  private static Uni<List<Situation.Running>> running(Session session, long now, String holder) {
    return session
        .createSelectionQuery(
            "from StepRow where heldUntil > :now and holder <> :holder order by name",
            StepRow.class)
        .setParameter("now", now)
        .setParameter("holder", holder)
        .getResultList()
        .map(rows -> rows.stream().map(row -> row.runningAt(now)).toList());
  }

  /** Leases run by the database's clock, which all replicas share. */
  private static Uni<Long> now(Session session) {
    return session
        .createNativeQuery(
            "select cast(extract(epoch from clock_timestamp()) * 1000 as bigint)", Long.class)
        .getSingleResult();
  }

  private <T> Future<Written<T>> write(Function<Write, Uni<T>> work) {
    return store.detached(() -> store.write(work));
  }
}
