package dev.inlay.polls.poll;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hibernate.reactive.mutiny.Mutiny;

/** Reads polls and counts votes. */
@Singleton
public final class Polls {
  private static final Duration DEADLINE = Duration.ofSeconds(5);
  private static final int LISTED = 100;
  private static final String WITH_OPTIONS = "from Poll p left join fetch p.options where ";

  private final Mutiny.SessionFactory sessions;

  Polls(Mutiny.SessionFactory sessions) {
    this.sessions = sessions;
  }

  public Uni<Optional<Tally>> find(long id) {
    return select("p.id = ?1", id).map(polls -> polls.stream().findFirst());
  }

  public Uni<Optional<Tally>> newest() {
    return select("p.id = (select max(id) from Poll)").map(polls -> polls.stream().findFirst());
  }

  /** The latest hundred, newest first. */
  public Uni<List<Tally>> latest() {
    return select(
        "p.id in (select id from Poll order by id desc limit " + LISTED + ") order by p.id desc");
  }

  /** Counts a vote; false if there is no such poll or option. */
  public Uni<Boolean> vote(long id, int option) {
    String increment = "update PollOption set votes = votes + 1 where pollId = ?1 and number = ?2";
    return bounded(
            sessions.withTransaction(
                session ->
                    session
                        .createMutationQuery(increment)
                        .setParameter(1, id)
                        .setParameter(2, option)
                        .executeUpdate()))
        .map(rows -> rows > 0);
  }

  private Uni<List<Tally>> select(String condition, Object... values) {
    return bounded(
        sessions.withSession(
            session -> {
              var query = session.createSelectionQuery(WITH_OPTIONS + condition, Poll.class);
              for (int i = 0; i < values.length; i++) {
                query.setParameter(i + 1, values[i]);
              }
              return query.getResultList().map(polls -> polls.stream().map(Tally::of).toList());
            }));
  }

  // Inlay hangs up when a visitor leaves. Cancelling would close the session in mid-query, so the
  // work runs on to its end and only the wait for it is given up.
  private static <T> Uni<T> bounded(Uni<T> work) {
    return Uni.createFrom()
        .<T>emitter(result -> work.subscribe().with(result::complete, result::fail))
        .ifNoItem()
        .after(DEADLINE)
        .fail();
  }
}
