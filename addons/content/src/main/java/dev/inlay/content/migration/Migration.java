package dev.inlay.content.migration;

import dev.inlay.content.schema.ContentType;
import dev.inlay.content.sql.Connections;
import dev.inlay.content.sql.Transaction;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Brings every database that is concerned from one set of types to another.
 *
 * <p>A table that changes its connection is first altered where it is, then copied, and dropped
 * only once the copy and the new schema are committed.
 */
public final class Migration implements AutoCloseable {
  private static final Duration DEADLINE = Duration.ofMinutes(10);
  private static final String DEFAULT = ContentType.DEFAULT_CONNECTION;

  private record Move(Table table, String from, String to) {}

  private final Connections connections;
  private final Map<String, Transaction> open = new LinkedHashMap<>();
  private final Map<String, List<Table>> wanted = new LinkedHashMap<>();
  private final Map<String, Plan> plans = new LinkedHashMap<>();
  private final List<Move> moves = new ArrayList<>();

  /** Waits until no other replica is migrating. */
  public Migration(Connections connections) {
    this.connections = connections;
    try {
      home().run("select pg_advisory_xact_lock(hashtext('inlay migration'))");
      // Readers queue behind a statement that waits for its lock.
      home().run("set local lock_timeout = '30s'");
    } catch (RuntimeException failed) {
      close();
      throw failed;
    }
  }

  /** The transaction in the default database, which commits last. */
  public Transaction home() {
    return in(DEFAULT);
  }

  private Transaction in(String connection) {
    return open.computeIfAbsent(connection, name -> connections.begin(name, DEADLINE));
  }

  /** Derives the statements. Both maps hold all addons' types, by id. */
  public void plan(Map<String, ContentType> before, Map<String, ContentType> after) {
    before.values().forEach(type -> tablesIn(type.connection()));
    for (ContentType type : after.values()) {
      Table table = Table.of(type, after);
      ContentType old =
          before.getOrDefault(type.id(), before.get(String.valueOf(table.formerly())));
      tablesIn(type.connection()).add(table);
      if (old != null && !old.connection().equals(type.connection())) {
        moves.add(new Move(table, old.connection(), type.connection()));
        tablesIn(old.connection()).add(table.withoutReferences());
      }
    }
    wanted.forEach(
        (connection, tables) -> plans.put(connection, Planner.plan(recorded(connection), tables)));
  }

  private List<Table> tablesIn(String connection) {
    return wanted.computeIfAbsent(connection, name -> new ArrayList<>());
  }

  private List<Table> recorded(String connection) {
    return in(connection).texts("select definition from inlay_tables").stream()
        .map(json -> Json.read(json, Table.class))
        .toList();
  }

  /** The statements, for people to read. */
  public List<String> sql() {
    List<String> sql = new ArrayList<>();
    plans.forEach(
        (connection, plan) -> {
          if (!connection.equals(DEFAULT) && !plan.statements().isEmpty()) {
            plan.statements()
                .forEach(statement -> sql.add("/* on " + connection + " */ " + statement));
          } else {
            sql.addAll(plan.statements());
          }
        });
    moves.forEach(
        move ->
            sql.add(
                "-- copy the rows of %s from %s to %s, and drop it on %2$s"
                    .formatted(move.table().quoted(), move.from(), move.to())));
    return sql;
  }

  /**
   * The data that would be lost. It throws a 409 for what can't be done even so.
   *
   * @param lock whether to keep writers out from now on, so that the answer stays true
   */
  public List<String> losses(boolean lock) {
    List<String> losses = new ArrayList<>();
    plans.forEach(
        (connection, plan) -> {
          for (Plan.Doubt doubt : plan.doubts()) {
            if (lock) {
              in(connection).run("lock table " + doubt.table() + " in access exclusive mode");
            }
            if (in(connection).finds(doubt.query())) {
              if (!doubt.confirmable()) {
                throw new ProblemException(409, doubt.message());
              }
              losses.add(doubt.message());
            }
          }
        });
    return losses;
  }

  /** Runs the statements, without committing. */
  public void run() {
    plans.forEach(
        (connection, plan) -> {
          plan.statements().forEach(statement -> in(connection).run(statement));
          record(connection, tablesIn(connection));
        });
    for (Move move : moves) {
      Copy.table(move.table(), in(move.from()), in(move.to()));
    }
    for (Move move : moves) {
      Copy.forget(move.table(), in(move.from()));
    }
  }

  private void record(String connection, List<Table> tables) {
    in(connection).run("delete from inlay_tables");
    tables.forEach(
        table ->
            in(connection)
                .run("insert into inlay_tables values (?, ?)", table.id(), Json.write(table)));
  }

  /** A database that gives up a table commits after the one that takes it, and after the schema. */
  public void commit() {
    Set<String> giving = moves.stream().map(Move::from).collect(Collectors.toSet());
    if (moves.stream().anyMatch(move -> giving.contains(move.to()))) {
      throw new ProblemException(
          409, "One connection can't both give up a table and take one. Move them in two steps.");
    }
    open.keySet().stream()
        .sorted(
            Comparator.comparing(
                (String name) -> name.equals(DEFAULT) ? 1 : giving.contains(name) ? 2 : 0))
        .forEach(name -> in(name).commit());
  }

  @Override
  public void close() {
    open.values().forEach(Transaction::close);
  }
}
