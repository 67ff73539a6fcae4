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
  private static final String WITH_OPTIONS = "from Poll p left join fetch p.options where ";
  private static final String CHOICE =
      "select number from poll_vote where poll_id = ?1 and voter = ?2";

  // Of a member's parallel votes one inserts the row. The rest wait for it, and then count nothing.
  private static final String VOTE =
      """
      with accepted as (
        insert into poll_vote (voter, poll_id, number)
        select ?1, poll_id, number from poll_option where poll_id = ?2 and number = ?3
        on conflict do nothing
        returning poll_id, number)
      update poll_option set votes = votes + 1
      where (poll_id, number) in (select poll_id, number from accepted)""";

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

  /** Newest first. */
  public Uni<List<Tally>> latest(int count) {
    return select(
        "p.id in (select id from Poll order by id desc limit " + count + ") order by p.id desc");
  }

  /** Counts a vote; false if the voter has voted in this poll, or there is no such option. */
  public Uni<Boolean> vote(long id, int option, String voter) {
    return bounded(
            sessions.withTransaction(
                session ->
                    session
                        .createNativeQuery(VOTE)
                        .setParameter(1, voter)
                        .setParameter(2, id)
                        .setParameter(3, option)
                        .executeUpdate()))
        .map(rows -> rows > 0);
  }

  /** The number of the option that a member voted for. */
  public Uni<Optional<Integer>> choice(long id, String voter) {
    return bounded(
        sessions.withSession(
            session ->
                session
                    .createNativeQuery(CHOICE, Integer.class)
                    .setParameter(1, id)
                    .setParameter(2, voter)
                    .getResultList()
                    .map(numbers -> numbers.stream().findFirst())));
  }

  public Uni<Totals> totals() {
    return count("select count(*) from poll")
        .chain(
            polls ->
                count("select coalesce(sum(votes), 0)::bigint from poll_option")
                    .map(votes -> new Totals(polls, votes)));
  }

  /** In how many polls a member has voted. */
  public Uni<Long> votesBy(String voter) {
    return count("select count(*) from poll_vote where voter = ?1", voter);
  }

  private Uni<Long> count(String sql, Object... values) {
    return bounded(
        sessions.withSession(
            session -> bind(session.createNativeQuery(sql, Long.class), values).getSingleResult()));
  }

  private static <T> Mutiny.SelectionQuery<T> bind(
      Mutiny.SelectionQuery<T> query, Object[] values) {
    for (int i = 0; i < values.length; i++) {
      query.setParameter(i + 1, values[i]);
    }
    return query;
  }

  private Uni<List<Tally>> select(String condition, Object... values) {
    return bounded(
        sessions.withSession(
            session ->
                bind(session.createSelectionQuery(WITH_OPTIONS + condition, Poll.class), values)
                    .getResultList()
                    .map(polls -> polls.stream().map(Tally::of).toList())));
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
