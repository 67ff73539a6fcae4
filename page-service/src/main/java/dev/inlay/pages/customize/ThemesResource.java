package dev.inlay.pages.customize;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.files.FileStore;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.files.SiteFiles;
import dev.inlay.pages.files.ThemeSettings;
import dev.inlay.pages.theme.Themes;
import dev.inlay.pages.world.World;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Themes. A theme is whatever has files, and its settings are one of them. */
@Path("/api/v1/themes")
public class ThemesResource {
  /** A theme as the API shows it. */
  public record Shown(String name, String title, @Nullable String parent, Set<String> layouts) {}

  private final FileCalls calls;
  private final FileStore store;
  private final Themes themes;
  private final World world;

  ThemesResource(FileCalls calls, FileStore store, Themes themes, World world) {
    this.calls = calls;
    this.store = store;
    this.themes = themes;
    this.world = world;
  }

  @GET
  @OpenTo(Member.EDITORS)
  public Uni<Listing<Shown>> list(HttpServerRequest request) {
    return calls.current(
        request,
        files ->
            Future.succeededFuture(
                new Listing<>(
                    files.themes().stream()
                        .map(name -> show(name, ThemeSettings.of(files, name)))
                        .toList(),
                    null)));
  }

  @GET
  @Path("{theme}")
  @OpenTo(Member.EDITORS)
  public Uni<Shown> get(@PathParam("theme") String name, HttpServerRequest request) {
    return calls.current(
        request,
        files -> {
          FileCalls.requireTheme(files, name);
          return Future.succeededFuture(show(name, ThemeSettings.of(files, name)));
        });
  }

  @PUT
  @Path("{theme}")
  public Uni<Response> put(
      @PathParam("theme") String name, HttpServerRequest request, byte[] body) {
    checkName(name);
    ThemeSettings settings = ThemeSettings.read(name, Requests.body(body));
    String yaml =
        "title: "
            + Json.write(settings.title())
            + "\n"
            + (settings.parent() == null ? "" : "parent: " + Json.write(settings.parent()) + "\n");
    return calls.current(
        request,
        files -> {
          checkParent(files, name, settings);
          boolean created = !files.themes().contains(name);
          SiteFile file = FilePath.SETTINGS.read(ThemeSettings.FILE, yaml.getBytes(UTF_8));
          return store
              .put(
                  new FileStore.Place("themes/" + name + "/" + ThemeSettings.FILE, ""),
                  file,
                  "",
                  false)
              .compose(
                  written ->
                      calls
                          .saved(written, settings)
                          .map(
                              response ->
                                  Response.fromResponse(response)
                                      .status(created ? 201 : 200)
                                      .entity(show(name, settings))
                                      .build()));
        });
  }

  /** Deletes what was saved through the API. The site folder's files stay. */
  @DELETE
  @Path("{theme}")
  public Uni<Response> delete(@PathParam("theme") String name, HttpServerRequest request) {
    return calls.current(
        request,
        files -> {
          FileCalls.requireTheme(files, name);
          List<String> users =
              Stream.concat(
                      world.site().apps().values().stream()
                          .filter(app -> app.settings().theme().equals(name))
                          .map(app -> "the app " + app.name()),
                      files.themes().stream()
                          .filter(other -> name.equals(ThemeSettings.of(files, other).parent()))
                          .map(other -> "the theme " + other))
                  .sorted()
                  .toList();
          if (!users.isEmpty()) {
            throw new ProblemException(
                409, "The theme " + name + " is used by " + String.join(", ", users) + ".");
          }
          return store
              .delete(new FileStore.Place("themes/" + name + "/", ""))
              .compose(written -> calls.saved(written, null));
        });
  }

  private Shown show(String name, ThemeSettings settings) {
    return new Shown(name, settings.title(), settings.parent(), themes.layouts(name));
  }

  static void checkName(String name) {
    if (!Names.SLUG.matcher(name).matches()) {
      throw new ProblemException(422, new Fault("theme", name, Names.SLUG_EXPECTED));
    }
  }

  static void checkParent(SiteFiles files, String name, ThemeSettings settings) {
    String parent = settings.parent();
    if (parent != null && !files.themes().contains(parent)) {
      throw new ProblemException(
          422, new Fault("parent", parent, "one of " + String.join(", ", files.themes())));
    }
    if (parent != null && files.theme(parent).lineage().contains(name)) {
      throw new ProblemException(
          422, new Fault("parent", parent, "a theme that doesn't inherit from " + name));
    }
  }
}
