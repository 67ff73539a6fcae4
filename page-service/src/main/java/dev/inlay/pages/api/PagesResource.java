package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.site.Edit;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.store.Apps;
import dev.inlay.pages.store.PageRow;
import dev.inlay.pages.store.Pages;
import dev.inlay.pages.store.Precondition;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stored pages. A nested page's name has slashes, plain or encoded. */
@Path("/api/v1/apps/{app}/zones/{zone}/pages")
@OpenTo(Member.EDITORS)
public class PagesResource {
  private final Apps apps;
  private final Pages pages;
  private final Editor editor;

  PagesResource(Apps apps, Pages pages, Editor editor) {
    this.apps = apps;
    this.pages = pages;
    this.editor = editor;
  }

  @GET
  public Uni<Listing<ObjectNode>> list(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @QueryParam("cursor") @Nullable String cursor,
      @QueryParam("limit") @Nullable String limit,
      HttpServerRequest request) {
    int count = Requests.limit(limit);
    Member author = Editor.author(request);
    return pages
        .list(author, app, zone, Requests.after(cursor), count + 1)
        .map(rows -> Requests.page(rows, count, row -> row.key().page(), row -> row))
        .map(
            page ->
                new Listing<>(
                    page.items().stream()
                        .filter(row -> Pages.mayEdit(author, row.source().access()))
                        .map(PagesResource::summary)
                        .toList(),
                    page.next()));
  }

  @GET
  @Path("{page: .+}")
  public Uni<Response> get(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @PathParam("page") String page,
      HttpServerRequest request) {
    return pages
        .get(Editor.author(request), app, new PageKey(zone, page))
        .map(
            row ->
                Response.ok(Editor.view(row.key(), row.source(), row.tag()))
                    .header("ETag", row.tag())
                    .build());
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
        .map(
            row ->
                new Edit.Replace(
                    editor.read(document, row.settings()),
                    !document.get("translations").isPresent()))
        .chain(edit -> editor.edit(request, app, new PageKey(zone, page), edit));
  }

  @DELETE
  @Path("{page: .+}")
  public Uni<Response> delete(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @PathParam("page") String page,
      HttpServerRequest request) {
    return pages
        .delete(Editor.author(request), app, new PageKey(zone, page), Precondition.of(request))
        .map(Replies::deleted);
  }

  private static ObjectNode summary(PageRow row) {
    PageSource source = row.source();
    ObjectNode summary =
        Editor.view(row.key(), source, row.tag()).remove(List.of("body", "translations"));
    source.translations().keySet().forEach(summary.putArray("languages")::add);
    return summary;
  }
}
