package dev.inlay.pages.customize;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.Requests;
import dev.inlay.kit.store.Store;
import dev.inlay.pages.files.FileIndex;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.files.SiteFiles;
import dev.inlay.pages.world.AppView;
import dev.inlay.pages.world.World;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the calls on themes' and apps' files share. */
@Singleton
final class FileCalls {
  /** A file as a list shows it. */
  record Entry(String path, long size, String fingerprint, String origin) {}

  private final World world;
  private final FileIndex index;
  private final Vertx vertx;

  FileCalls(World world, FileIndex index, Vertx vertx) {
    this.world = world;
    this.index = index;
    this.vertx = vertx;
  }

  /** Does some work with files that hold every write that the caller's gateway knows of. */
  <T> Uni<T> current(HttpServerRequest request, Function<SiteFiles, Future<T>> work) {
    return Uni.createFrom()
        .completionStage(
            world
                .catchUp(request.headers())
                .compose(done -> work.apply(index.files()))
                .toCompletionStage());
  }

  static Future<Listing<Entry>> list(
      SiteFiles files, String folder, @Nullable String cursor, @Nullable String limit) {
    String after = Requests.after(cursor);
    List<Entry> entries =
        files.under(folder).entrySet().stream()
            .filter(file -> file.getKey().compareTo(after) > 0)
            .map(
                file ->
                    entry(
                        file.getKey(),
                        file.getValue().get(0),
                        SiteFiles.originOf(file.getValue().get(0))))
            .toList();
    return Future.succeededFuture(
        Requests.page(entries, Requests.limit(limit), Entry::path, entry -> entry));
  }

  static Entry entry(String path, SiteFile file, String origin) {
    return new Entry(path, file.size(), file.fingerprint(), origin);
  }

  /** A file's bytes, under a type that no browser runs. */
  Future<Response> content(SiteFiles files, String folder, String path) {
    SiteFile file = files.get(folder + path);
    if (file == null) {
      throw new ProblemException(404, new Fault("path", path, "a file that exists"));
    }
    Future<Buffer> bytes =
        file.content() != null
            ? Future.succeededFuture(file.content())
            : file.size() > FilePath.MAX_ON_DISK
                ? Future.failedFuture(
                    new ProblemException(
                        413, "This file is too large for the API. Fetch it at its media address."))
                : vertx.fileSystem().readFile(String.valueOf(file.path()));
    return bytes.map(
        content ->
            Response.ok(content.getBytes(), MediaType.APPLICATION_OCTET_STREAM)
                .header("ETag", "\"" + file.fingerprint() + "\"")
                .build());
  }

  /** Answers a write once this replica has it, since other calls check names against its files. */
  Future<Response> saved(Store.Written<Boolean> created, @Nullable Object shown) {
    Response response =
        Response.status(shown == null ? 204 : created.value() ? 201 : 200)
            .entity(shown)
            .header(Internal.SITE_REVISION, created.revision())
            .build();
    return world
        .catchUp(
            MultiMap.caseInsensitiveMultiMap()
                .add(Internal.SITE_REVISION, Long.toString(created.revision())))
        .map(response);
  }

  /** A switch in the query. */
  static boolean flag(String name, @Nullable String value) {
    if (value != null && !value.matches("|true|false")) {
      throw new ProblemException(400, new Fault(name, value, "true or false"));
    }
    return value != null && !value.equals("false");
  }

  static void requireTheme(SiteFiles files, String theme) {
    if (!files.themes().contains(theme)) {
      throw new ProblemException(
          404, new Fault("theme", theme, "one of " + String.join(", ", files.themes())));
    }
  }

  /** The app, or a 404 that names it. */
  AppView app(String name) {
    return world.named(name);
  }
}
