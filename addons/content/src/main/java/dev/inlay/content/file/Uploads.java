package dev.inlay.content.file;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.http.Body;
import dev.inlay.content.http.Call;
import dev.inlay.content.http.Reply;
import dev.inlay.content.http.Spool;
import dev.inlay.content.row.FileRecords;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.setup.Hashes;
import dev.inlay.content.setup.Loop;
import dev.inlay.content.setup.Settings;
import dev.inlay.content.sql.Connections;
import dev.inlay.content.sql.Sql;
import dev.inlay.content.sql.Waiting;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Takes files in, hands them out, and deletes those that no row holds. */
@Singleton
public final class Uploads {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int MAX_NAME = 200;

  private final Connections connections;
  private final Shelf shelf;
  private final Spool spool;
  private final Body.Limit limit;
  private final Loop loop = new Loop("content-files", Duration.ofMinutes(1), this::sweep);

  Uploads(
      Vertx vertx,
      Connections connections,
      Settings settings,
      Spool spool,
      @ConfigProperty(name = "inlay.data-folder") Path folder) {
    this.connections = connections;
    this.shelf =
        settings
            .s3()
            .<Shelf>map(s3 -> new BucketShelf(vertx, s3))
            .orElseGet(() -> new FolderShelf(folder));
    this.spool = spool;
    this.limit = new Body.Limit(settings.maxFile().asLongValue(), "inlay.content.max-file");
  }

  public Body.Limit limit() {
    return limit;
  }

  /**
   * Checks and stores a file.
   *
   * @return the value that gives it to a row
   */
  public ObjectNode accept(Model model, Column column, Viewer uploader, Body.Upload upload) {
    String name = tidy(upload.name());
    byte[] key = new byte[16];
    RANDOM.nextBytes(key);
    try {
      ObjectNode file =
          Nodes.object()
              .put("key", HexFormat.of().formatHex(key))
              .put("name", name)
              .put("size", Files.size(upload.path()));
      try (InputStream in = Files.newInputStream(upload.path())) {
        file.put("type", FileTypes.check(column, name, in.readNBytes(FileTypes.HEAD)));
      }
      FileRecords.expect(connections.sql(model.type().connection()), model, column, uploader, file);
      shelf.put(file.path("key").asText(), upload.path());
      return Nodes.object().put("upload", file.path("key").asText()).put("name", name);
    } catch (IOException failed) {
      throw new Waiting.Unavailable("The file could not be stored.", failed);
    }
  }

  /** Without folders, or characters that would hide its extension. */
  private static String tidy(String given) {
    String name =
        given.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "").replaceFirst("(?s)^.*[/\\\\]", "").strip();
    int excess = name.codePointCount(0, name.length()) - MAX_NAME;
    return excess > 0 ? name.substring(name.offsetByCodePoints(0, excess)) : name;
  }

  /** The file in a column of a row that the caller has been allowed to read. */
  public Reply download(Call call, Row row, String name) {
    Column column = row.model().type().columns().get(name);
    if (column == null
        || !column.isFile()
        || !row.shows(column)
        || !(row.get(name) instanceof ObjectNode file)) {
      throw new ProblemException(404, "The row has no such file.");
    }
    String key = file.path("key").asText();
    String etag = '"' + Hashes.of(key).substring(0, 24) + '"';
    if (requireNonNullElse(call.header("if-none-match"), "").contains(etag)) {
      return Reply.empty(304).with("etag", etag);
    }
    long size = file.path("size").asLong();
    Span range =
        requireNonNullElse(call.header("if-range"), etag).equals(etag)
            ? Span.asked(call.header("range"), size)
            : null;
    if (range != null && range.length() == 0) {
      return Reply.problem(Problem.of(416, "The file has " + size + " bytes."))
          .with("content-range", "bytes */" + size);
    }
    String type = file.path("type").asText();
    Reply reply =
        new Reply(
                range == null ? 200 : 206,
                response -> shelf.send(key, range == null ? new Span(0, size) : range, response))
            .with("content-type", type)
            .with("accept-ranges", "bytes")
            .with("etag", etag)
            .named(type.startsWith("image/") ? "inline" : "attachment", file.path("name").asText());
    return range == null
        ? reply
        : reply.with("content-range", "bytes " + range.bounds() + "/" + size);
  }

  void start(@Observes StartupEvent event) {
    loop.start();
  }

  void stop(@Observes ShutdownEvent event) {
    loop.stop();
  }

  private boolean sweep() {
    return Loop.each(connections.names(), this::sweep);
  }

  /** The hour's grace lets downloads finish, and a backup that is under way stay whole. */
  private boolean sweep(String connection) throws IOException {
    spool.sweep();
    Sql sql = connections.sql(connection);
    List<String> keys =
        sql.texts(
            "select key from inlay_files where expires < now() - interval '1 hour' limit 100");
    for (String key : keys) {
      shelf.delete(key);
      sql.run("delete from inlay_files where key = ?", key);
    }
    return !keys.isEmpty();
  }
}
