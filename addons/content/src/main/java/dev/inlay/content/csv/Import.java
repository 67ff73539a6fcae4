package dev.inlay.content.csv;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.behavior.Supplied;
import dev.inlay.content.http.Body;
import dev.inlay.content.row.Batch;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.setup.Settings;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file's rows into a batch. A row whose key exists changes that row, and any other is
 * added.
 */
public final class Import {
  private static final int GROUP = 200;
  private static final int MAX_FAULTS = 100;

  /** Inside the platform's deadline, so that the caller always learns what happened. */
  private static final Duration DEADLINE = Duration.ofSeconds(25);

  /** How many rows were added, and how many changed. */
  public record Counts(int created, int updated) {}

  private record Pending(long number, ObjectNode values) {}

  private final Batch batch;
  private final Model model;
  private final Sheet sheet;
  private final long began = System.nanoTime();
  private final List<Fault> faults = new ArrayList<>();
  private final List<Sheet.Line> waiting = new ArrayList<>();
  private final List<Pending> pending = new ArrayList<>();
  private @Nullable Layout layout;
  private int created;
  private int updated;

  private Import(Batch batch, Model model, Sheet sheet) {
    this.batch = batch;
    this.model = model;
    this.sheet = sheet;
  }

  public static Body.Limit limit(Settings settings) {
    return new Body.Limit(settings.maxImport().asLongValue(), "inlay.content.max-import");
  }

  /** Throws a 422 that names the bad rows. The caller commits. */
  public static Counts run(Batch batch, Model model, Path file) {
    try {
      return new Import(batch, model, Sheet.of(Files.readAllBytes(file))).run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Counts run() {
    sheet.read(this::take);
    if (layout == null) {
      throw new ProblemException(422, new Fault("row 1", null, "the columns' names"));
    }
    work(layout);
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(422, faults.stream().limit(MAX_FAULTS).toList()));
    }
    return new Counts(created, updated);
  }

  private boolean take(Sheet.Line line) {
    if (layout == null) {
      layout = Layout.read(model.type(), line, sheet.delimiter(), batch.viewer().language());
    } else if (waiting.add(line) && waiting.size() == GROUP) {
      work(layout);
    }
    return faults.size() < MAX_FAULTS;
  }

  private void work(Layout columns) {
    Set<String> keys =
        waiting.stream()
            .map(line -> model.keyOf(columns.key(line)))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Set<String> existing = batch.reads().byKeys(new Scope(model, batch.viewer()), keys).keySet();
    boolean refersToItself =
        batch.models().referrersOf(model).stream()
            .anyMatch(each -> each.model().id().equals(model.id()));
    for (Sheet.Line line : waiting) {
      if (System.nanoTime() - began > DEADLINE.toNanos()) {
        throw new ProblemException(
            413,
            "Nothing was imported: the %d seconds that an import may take ran out at row %d. Split the file."
                .formatted(DEADLINE.toSeconds(), line.number()));
      }
      String key = model.keyOf(columns.key(line));
      if (key != null && existing.contains(key)) {
        note(line.number(), batch.attempt(() -> update(columns, line, key)));
      } else {
        prepare(columns, line, key);
      }
      if (refersToItself || model.behavior(Supplied.class).isPresent()) {
        insert();
      }
    }
    waiting.clear();
    insert();
  }

  private void update(Layout columns, Sheet.Line line, String key) {
    Row row = batch.take(model, key, Query.EMPTY, null);
    if (!batch.update(row, columns.values(line, row)).etag().equals(row.etag())) {
      updated++;
    }
  }

  /** A new row keeps the number that the file gives it, so that other files can refer to it. */
  private void prepare(Layout columns, Sheet.Line line, @Nullable String key) {
    try {
      ObjectNode values = batch.check(model, null, columns.values(line, null));
      if (model.type().keyColumn().kind() == Kind.AUTO && !columns.key(line).isBlank()) {
        if (key == null || key.length() > 15 || !new Scope(model, batch.viewer()).manages()) {
          throw new ProblemException(
              422,
              new Fault(
                  model.type().key(), columns.key(line), "a row's id, or nothing for a new row"));
        }
        values.put(model.type().key(), Long.parseLong(key));
      }
      pending.add(new Pending(line.number(), values));
    } catch (ProblemException wrong) {
      note(line.number(), wrong.problem());
    }
  }

  /** All at once; if that is refused, one by one, to learn which rows are at fault. */
  private void insert() {
    if (pending.isEmpty()) {
      return;
    }
    Problem refused =
        batch.attempt(() -> batch.insert(model, pending.stream().map(Pending::values).toList()));
    if (refused != null) {
      for (Pending row : pending) {
        note(
            row.number(),
            pending.size() == 1
                ? refused
                : batch.attempt(() -> batch.insert(model, List.of(row.values()))));
      }
    }
    created += pending.size();
    pending.clear();
  }

  private void note(long number, @Nullable Problem problem) {
    if (problem == null) {
      return;
    }
    if (problem.errors().isEmpty()) {
      faults.add(new Fault("row " + number, problem.detail(), "a row that can be saved"));
    }
    problem
        .errors()
        .forEach(
            fault ->
                faults.add(
                    new Fault(
                        "row " + number + ", " + fault.field(), fault.value(), fault.expected())));
  }
}
