package dev.inlay.pages.customize;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.pages.files.FileStore;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.language.Pack;
import dev.inlay.pages.limits.Workers;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An app's media files and language packs. */
@Path("/api/v1/apps/{app}/files")
@OpenTo(Member.EDITORS)
public class AppFilesResource {
  /**
   * An app's media hides its theme's and its addons', so editors get only what can't hold script.
   */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i).*\\.(png|jpe?g|gif|webp|avif|ico|mp3|m4a|ogg|oga|opus|wav|flac|mp4|m4v|webm|ogv|pdf)");

  private final FileCalls calls;
  private final FileStore store;
  private final Workers workers;

  AppFilesResource(FileCalls calls, FileStore store, Workers workers) {
    this.calls = calls;
    this.store = store;
    this.workers = workers;
  }

  @GET
  public Uni<Listing<FileCalls.Entry>> list(
      @PathParam("app") String app,
      @QueryParam("cursor") @Nullable String cursor,
      @QueryParam("limit") @Nullable String limit,
      HttpServerRequest request) {
    return calls.current(request, files -> FileCalls.list(files, folderOf(app), cursor, limit));
  }

  @GET
  @Path("{path: .+}")
  public Uni<Response> get(
      @PathParam("app") String app, @PathParam("path") String path, HttpServerRequest request) {
    return calls.current(request, files -> calls.content(files, folderOf(app), path));
  }

  @PUT
  @Path("{path: .+}")
  public Uni<Response> put(
      @PathParam("app") String app,
      @PathParam("path") String path,
      HttpServerRequest request,
      byte @Nullable [] body) {
    FilePath kind = permit(path, request);
    boolean dryRun = FileCalls.flag("dryRun", request.getParam("dryRun"));
    return calls.current(
        request,
        files ->
            workers
                .run(() -> check(kind, kind.read(path, body)))
                .compose(
                    file -> {
                      FileCalls.Entry entry = FileCalls.entry(path, file, "api");
                      return dryRun
                          ? Future.succeededFuture(Response.ok(entry).build())
                          : store
                              .put(new FileStore.Place(folderOf(app) + path, app), file, "", false)
                              .compose(written -> calls.saved(written, entry));
                    }));
  }

  private static SiteFile check(FilePath kind, SiteFile file) {
    List<Fault> faults = kind == FilePath.PACK ? Pack.parse(file.text()).faults() : List.of();
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(422, faults));
    }
    return file;
  }

  @DELETE
  @Path("{path: .+}")
  public Uni<Response> delete(
      @PathParam("app") String app, @PathParam("path") String path, HttpServerRequest request) {
    permit(path, request);
    return calls.current(
        request,
        files ->
            store
                .delete(new FileStore.Place(folderOf(app) + path, app))
                .compose(written -> calls.saved(written, null)));
  }

  private static FilePath permit(String path, HttpServerRequest request) {
    FilePath kind = FilePath.inApp(path);
    if (kind == FilePath.MEDIA
        && !HARMLESS.matcher(path).matches()
        && !requireNonNull(Member.read(request::getHeader)).isIn(Member.ADMINISTRATORS)) {
      throw new ProblemException(
          403,
          "Editors may change pictures other than SVG, sound, video and PDF. Other files are for "
              + Member.ADMINISTRATORS
              + ".");
    }
    return kind;
  }

  private String folderOf(String app) {
    return "apps/" + calls.app(app).name() + "/";
  }
}
