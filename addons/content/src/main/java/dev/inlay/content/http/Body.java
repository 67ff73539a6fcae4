package dev.inlay.content.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.sql.Waiting;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.TextDecoder;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpServerRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a request's body for a worker, once. Closing it deletes what was spooled. */
public final class Body implements AutoCloseable {
  private static final int MAX_DOCUMENT = 10 << 20;
  private static final int MAX_FILES = 32;
  private static final Duration SMALL_DEADLINE = Duration.ofSeconds(30);
  private static final Duration UPLOAD_DEADLINE = Duration.ofMinutes(30);

  /** A file as its sender named it, and where it lies for now. */
  public record Upload(String name, Path path) {}

  /** A form's fields, and its files by their fields' names. */
  public record Form(Map<String, String> fields, Map<String, Upload> files) {}

  /** The most bytes allowed, and the setting that says so. */
  public record Limit(long bytes, String setting) {
    ProblemException refusal() {
      return new ProblemException(
          413, "The request's body is over " + bytes + " bytes (" + setting + ").");
    }
  }

  private final Vertx vertx;
  private final Context context;
  private final HttpServerRequest request;
  private final Path folder;
  private final List<Path> spooled = new CopyOnWriteArrayList<>();
  private final List<AsyncFile> open = new CopyOnWriteArrayList<>();
  private byte @Nullable [] document;

  Body(Vertx vertx, Context context, HttpServerRequest request, Path folder) {
    this.vertx = vertx;
    this.context = context;
    this.request = request;
    this.folder = folder;
  }

  public boolean is(String mediaType) {
    return requireNonNullElse(request.getHeader("content-type"), "")
        .toLowerCase(Locale.ROOT)
        .startsWith(mediaType);
  }

  public byte[] bytes() {
    if (document == null) {
      Buffer all = Buffer.buffer();
      read(
          new Limit(MAX_DOCUMENT, "the limit for JSON"),
          SMALL_DEADLINE,
          all::appendBuffer,
          failed -> {});
      document = all.getBytes();
    }
    return document;
  }

  /** A JSON object; an empty body is an empty one. */
  public JsonNode json() {
    String text = TextDecoder.decode(bytes());
    try {
      Field.root(Documents.parseJson(text.isBlank() ? "{}" : text));
    } catch (ProblemException broken) {
      throw new ProblemException(Problem.of(400, broken.problem().errors()));
    }
    return Nodes.parse(text.isBlank() ? "{}" : text);
  }

  /** The whole body, as a file. */
  public Path file(Limit limit) {
    Path path = spool();
    AsyncFile file = vertx.fileSystem().openBlocking(path.toString(), new OpenOptions());
    open.add(file);
    read(
        limit,
        UPLOAD_DEADLINE,
        chunk -> {
          file.write(chunk);
          if (file.writeQueueFull()) {
            request.pause();
          }
        },
        failed -> file.exceptionHandler(failed).drainHandler(drained -> request.resume()));
    open.clear();
    Waiting.on(file.close(), SMALL_DEADLINE, "The disk");
    return path;
  }

  /** A form, in either encoding. A file field that was left empty is left out. */
  public Form form(Limit limit) {
    if (!is("multipart/form-data") && !is("application/x-www-form-urlencoded")) {
      throw new ProblemException(
          415, new Fault("Content-Type", request.getHeader("content-type"), "a form"));
    }
    Map<String, Upload> files = new ConcurrentHashMap<>();
    List<Future<Void>> writes = new CopyOnWriteArrayList<>();
    read(
        limit,
        UPLOAD_DEADLINE,
        chunk -> {},
        failed ->
            request
                .setExpectMultipart(true)
                .uploadHandler(
                    upload -> {
                      if (spooled.size() >= MAX_FILES) {
                        failed.handle(
                            new ProblemException(413, "A form may hold " + MAX_FILES + " files."));
                      } else if (!upload.filename().isEmpty()) {
                        Path path = spool();
                        files.put(upload.name(), new Upload(upload.filename(), path));
                        writes.add(upload.streamToFileSystem(path.toString()));
                      }
                    }));
    Waiting.on(Future.all(writes), SMALL_DEADLINE, "The disk");
    Map<String, String> fields = new LinkedHashMap<>();
    request.formAttributes().forEach(field -> fields.put(field.getKey(), field.getValue()));
    return new Form(fields, files);
  }

  private Path spool() {
    Path path = folder.resolve(UUID.randomUUID().toString());
    spooled.add(path);
    return path;
  }

  private void read(
      Limit limit, Duration deadline, Consumer<Buffer> sink, Consumer<Handler<Throwable>> setUp) {
    Promise<Void> end = Promise.promise();
    context.runOnContext(
        start -> {
          if (request.isEnded()) {
            end.complete();
            return;
          }
          setUp.accept(end::tryFail);
          request
              .handler(
                  chunk -> {
                    if (request.bytesRead() > limit.bytes()) {
                      end.tryFail(limit.refusal());
                    } else {
                      sink.accept(chunk);
                    }
                  })
              .exceptionHandler(
                  broken ->
                      end.tryFail(
                          new ProblemException(
                              400, "The request's body broke off, or is malformed.")))
              .endHandler(end::tryComplete)
              .resume();
        });
    Waiting.on(end.future(), deadline, "The sender");
  }

  /** What nobody read is discarded, so that the connection can serve again. */
  @Override
  public void close() {
    context.runOnContext(
        later -> {
          if (!request.isEnded()) {
            request.handler(null).resume();
          }
          open.forEach(AsyncFile::close);
          spooled.forEach(path -> vertx.fileSystem().delete(path.toString()));
        });
  }
}
