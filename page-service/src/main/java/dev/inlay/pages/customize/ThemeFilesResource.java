package dev.inlay.pages.customize;

import dev.inlay.contracts.wire.Listing;
import dev.inlay.pages.files.FileStore;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.files.SiteFiles;
import dev.inlay.pages.files.ThemeSettings;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.theme.TemplateCheck;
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
import org.jspecify.annotations.Nullable;

/** A theme's own files. They can hold script, so they are for administrators. */
@Path("/api/v1/themes/{theme}/files")
public class ThemeFilesResource {
  private final FileCalls calls;
  private final FileStore store;
  private final Originals originals;
  private final TemplateCheck templates;
  private final Workers workers;

  ThemeFilesResource(
      FileCalls calls,
      FileStore store,
      Originals originals,
      TemplateCheck templates,
      Workers workers) {
    this.calls = calls;
    this.store = store;
    this.originals = originals;
    this.templates = templates;
    this.workers = workers;
  }

  @GET
  public Uni<Listing<FileCalls.Entry>> list(
      @PathParam("theme") String theme,
      @QueryParam("cursor") @Nullable String cursor,
      @QueryParam("limit") @Nullable String limit,
      HttpServerRequest request) {
    return calls.current(
        request,
        files -> {
          FileCalls.requireTheme(files, theme);
          return FileCalls.list(files, folderOf(theme), cursor, limit);
        });
  }

  @GET
  @Path("{path: .+}")
  public Uni<Response> get(
      @PathParam("theme") String theme, @PathParam("path") String path, HttpServerRequest request) {
    return calls.current(request, files -> calls.content(files, folderOf(theme), path));
  }

  @PUT
  @Path("{path: .+}")
  public Uni<Response> put(
      @PathParam("theme") String theme,
      @PathParam("path") String path,
      HttpServerRequest request,
      byte @Nullable [] body) {
    ThemesResource.checkName(theme);
    FilePath kind = FilePath.inTheme(path);
    boolean dryRun = FileCalls.flag("dryRun", request.getParam("dryRun"));
    boolean reviewed = FileCalls.flag("reviewed", request.getParam("reviewed"));
    return calls.current(
        request,
        files ->
            workers
                .run(() -> check(files, theme, kind, kind.read(path, body)))
                .compose(
                    file ->
                        dryRun
                            ? Future.succeededFuture(
                                Response.ok(FileCalls.entry(path, file, "api")).build())
                            : save(files, theme, file, reviewed)));
  }

  private SiteFile check(SiteFiles files, String theme, FilePath kind, SiteFile file) {
    switch (kind) {
      case SETTINGS ->
          ThemesResource.checkParent(files, theme, ThemeSettings.parse(theme, file.text()));
      case LAYOUT, TEMPLATE -> templates.check(file.name(), file.text(), kind == FilePath.LAYOUT);
      default -> {}
    }
    return file;
  }

  private Future<Response> save(SiteFiles files, String theme, SiteFile file, boolean reviewed) {
    return originals
        .of(files, theme, file.name())
        .compose(
            original ->
                store.put(
                    new FileStore.Place(folderOf(theme) + file.name(), ""),
                    file,
                    original.orElse(""),
                    reviewed))
        .compose(written -> calls.saved(written, FileCalls.entry(file.name(), file, "api")));
  }

  @DELETE
  @Path("{path: .+}")
  public Uni<Response> delete(
      @PathParam("theme") String theme, @PathParam("path") String path, HttpServerRequest request) {
    ThemesResource.checkName(theme);
    FilePath.inTheme(path);
    return calls.current(
        request,
        files ->
            store
                .delete(new FileStore.Place(folderOf(theme) + path, ""))
                .compose(written -> calls.saved(written, null)));
  }

  static String folderOf(String theme) {
    return "themes/" + theme + "/";
  }
}
