package dev.inlay.pages.customize;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.pages.files.FileStore;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.files.SiteFiles;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The layouts, templates and stylesheets that a theme can override, and how its overrides stand.
 */
@Path("/api/v1/themes/{theme}/overrides")
public class OverridesResource {
  /**
   * Something that can be overridden. A list leaves out the three texts.
   *
   * @param outdated whether the original has changed since the override was saved
   * @param basedOn the original as it was then
   */
  public record Shown(
      String path,
      @Nullable String addon,
      String kind,
      boolean overridden,
      boolean outdated,
      @Nullable String original,
      @Nullable String source,
      @Nullable String basedOn) {
    Shown brief() {
      return new Shown(path, addon, kind, overridden, outdated, null, null, null);
    }
  }

  /** How many originals are asked for at once. */
  private static final int AT_ONCE = 8;

  private final FileCalls calls;
  private final FileStore store;
  private final Originals originals;
  private final Vertx vertx;

  OverridesResource(FileCalls calls, FileStore store, Originals originals, Vertx vertx) {
    this.calls = calls;
    this.store = store;
    this.originals = originals;
    this.vertx = vertx;
  }

  @GET
  public Uni<Listing<Shown>> list(
      @PathParam("theme") String theme,
      @QueryParam("addon") @Nullable String addon,
      HttpServerRequest request) {
    return calls.current(
        request,
        files -> {
          FileCalls.requireTheme(files, theme);
          return originals
              .paths(files, theme)
              .map(
                  paths ->
                      paths.stream()
                          .filter(path -> addon == null || addon.equals(addonOf(path)))
                          .toList())
              .compose(paths -> summarize(files, theme, paths));
        });
  }

  private Future<Listing<Shown>> summarize(SiteFiles files, String theme, List<String> paths) {
    List<Future<Shown>> all = new ArrayList<>();
    for (String path : paths) {
      Future<?> turn =
          all.size() < AT_ONCE ? Future.succeededFuture() : all.get(all.size() - AT_ONCE);
      all.add(
          turn.compose(
              now ->
                  own(files, theme, path) == null
                      ? Future.succeededFuture(show(path, null, Optional.empty(), ""))
                      : describe(files, theme, path).map(Shown::brief)));
    }
    return Future.all(all)
        .map(done -> new Listing<>(all.stream().map(Future::result).toList(), null));
  }

  @GET
  @Path("{path: .+}")
  public Uni<Shown> get(
      @PathParam("theme") String theme, @PathParam("path") String path, HttpServerRequest request) {
    return calls.current(
        request,
        files -> {
          FileCalls.requireTheme(files, theme);
          return (Originals.isOverride(path)
                  ? describe(files, theme, path)
                  : Future.succeededFuture(show(path, null, Optional.empty(), "")))
              .map(
                  shown -> {
                    if (shown.original() == null && !shown.overridden()) {
                      throw new ProblemException(
                          404,
                          new Fault(
                              "path",
                              path,
                              "a layout, a template or a stylesheet that exists, of an addon that answers"));
                    }
                    return shown;
                  });
        });
  }

  private Future<Shown> describe(SiteFiles files, String theme, String path) {
    SiteFile own = own(files, theme, path);
    Future<String> source =
        own == null
            ? Future.succeededFuture()
            : own.content() != null
                ? Future.succeededFuture(own.text())
                : vertx
                    .fileSystem()
                    .readFile(String.valueOf(own.path()))
                    .map(bytes -> TextDecoder.decode(bytes.getBytes()));
    Future<Optional<String>> original = originals.of(files, theme, path);
    Future<String> basis = store.basisOf(ThemeFilesResource.folderOf(theme) + path);
    return Future.all(source, original, basis)
        .map(done -> show(path, source.result(), original.result(), basis.result()));
  }

  private Shown show(
      String path, @Nullable String source, Optional<String> original, String basis) {
    String kind =
        path.startsWith("layouts/")
            ? "layout"
            : path.startsWith("templates/") ? "template" : "stylesheet";
    boolean outdated = !basis.isEmpty() && original.isPresent() && !original.get().equals(basis);
    return new Shown(
        path,
        addonOf(path),
        kind,
        source != null,
        outdated,
        original.orElse(null),
        source,
        basis.isEmpty() ? null : basis);
  }

  private @Nullable String addonOf(String path) {
    return FilePath.TEMPLATE.fits(path) || originals.ownerOf(path) != null
        ? path.split("/", 3)[1]
        : null;
  }

  private static @Nullable SiteFile own(SiteFiles files, String theme, String path) {
    SiteFile file = files.get(ThemeFilesResource.folderOf(theme) + path);
    return file == null || SiteFiles.originOf(file).equals("bundled") ? null : file;
  }
}
