package dev.inlay.pages.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.store.Apps;
import dev.inlay.pages.store.PageRow;
import dev.inlay.pages.store.Pages;
import dev.inlay.pages.theme.Themes;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** Stored pages. A nested page's name has slashes, plain or encoded. */
@Path("/api/v1/apps/{app}/zones/{zone}/pages")
@OpenTo(Member.EDITORS)
public class PagesResource {
  private final Apps apps;
  private final Pages pages;
  private final Themes themes;
  private final Limits limits;

  PagesResource(Apps apps, Pages pages, Themes themes, Limits limits) {
    this.apps = apps;
    this.pages = pages;
    this.themes = themes;
    this.limits = limits;
  }

  @GET
  public Uni<Listing<ObjectNode>> list(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @QueryParam("cursor") @Nullable String cursor,
      @QueryParam("limit") @Nullable String limit,
      HttpServerRequest request) {
    int count = Requests.limit(limit);
    return pages
        .list(author(request), app, zone, Requests.after(cursor), count + 1)
        .map(rows -> Requests.page(rows, count, row -> row.key().page(), row -> row))
        .map(
            page ->
                new Listing<>(
                    page.items().stream()
                        .filter(row -> Pages.mayEdit(author(request), row.source().access()))
                        .<ObjectNode>map(row -> view(row).without("body"))
                        .toList(),
                    page.next()));
  }

  @GET
  @Path("{page: .+}")
  public Uni<ObjectNode> get(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @PathParam("page") String page,
      HttpServerRequest request) {
    return pages.get(author(request), app, new PageKey(zone, page)).map(PagesResource::view);
  }

  @PUT
  @Path("{page: .+}")
  public Uni<Response> put(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @PathParam("page") String page,
      HttpServerRequest request,
      byte[] body) {
    Field document = Requests.body(body);
    return apps.get(app)
        .map(row -> checkSize(PageSource.read(document, themes.layouts(row.settings().theme()))))
        .chain(
            source ->
                pages
                    .put(author(request), app, new PageKey(zone, page), source)
                    .map(created -> Replies.saved(created, page, source)));
  }

  @DELETE
  @Path("{page: .+}")
  public Uni<Response> delete(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @PathParam("page") String page,
      HttpServerRequest request) {
    return pages.delete(author(request), app, new PageKey(zone, page)).map(Replies::deleted);
  }

  private PageSource checkSize(PageSource source) {
    int size = source.body().getBytes(UTF_8).length;
    long limit = limits.pageSource().asLongValue();
    if (size > limit) {
      throw new ProblemException(
          413,
          new Fault(
              "body", size + " bytes", "at most " + limit + " bytes (inlay.limits.page-source)"));
    }
    return source;
  }

  private static ObjectNode view(PageRow row) {
    return Replies.named(row.key().page(), row.source());
  }

  private static Member author(HttpServerRequest request) {
    return requireNonNull(Member.read(request::getHeader));
  }
}
