package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.history.Difference;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.site.Edit;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.site.Revision;
import dev.inlay.pages.store.Revisions;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The history of an app's pages. */
@Path("/api/v1/apps/{app}/revisions")
@OpenTo(Member.EDITORS)
public class RevisionsResource {
  private final Revisions revisions;
  private final Editor editor;
  private final Workers workers;

  RevisionsResource(Revisions revisions, Editor editor, Workers workers) {
    this.revisions = revisions;
    this.editor = editor;
    this.workers = workers;
  }

  @GET
  public Uni<Listing<Revision>> list(
      @PathParam("app") String app,
      @QueryParam("zone") @Nullable String zone,
      @QueryParam("page") @Nullable String page,
      @QueryParam("deleted") @Nullable String deleted,
      @QueryParam("cursor") @Nullable String cursor,
      @QueryParam("limit") @Nullable String limit,
      HttpServerRequest request) {
    if (page != null) {
      PageSource.checkName(page);
    }
    if (zone == null && page != null) {
      throw new ProblemException(400, new Fault("zone", null, "the page's zone"));
    }
    if (zone != null) {
      Replies.checkSlug("zone", zone);
    }
    if (deleted != null && !deleted.matches("true|false")) {
      throw new ProblemException(400, new Fault("deleted", deleted, "true or false"));
    }
    Revisions.Filter filter =
        new Revisions.Filter(zone, page, "true".equals(deleted), Numbers.before(cursor));
    return revisions.list(Editor.author(request), app, filter, Requests.limit(limit));
  }

  @GET
  @Path("{number}")
  public Uni<ObjectNode> get(
      @PathParam("app") String app, @PathParam("number") String number, HttpServerRequest request) {
    return find(app, "revision", number, request)
        .map(
            found ->
                Json.tree(found.revision()).<ObjectNode>set("source", Json.tree(found.source())));
  }

  @GET
  @Path("{number}/difference")
  public Uni<Difference> difference(
      @PathParam("app") String app,
      @PathParam("number") String number,
      @QueryParam("from") @Nullable String from,
      HttpServerRequest request) {
    return find(app, "revision", number, request)
        .chain(
            newer -> {
              Uni<Optional<Revision.Whole>> earlier =
                  from == null
                      ? revisions.previous(Editor.author(request), app, newer.revision())
                      : find(app, "from", from, request).map(Optional::of);
              return earlier.chain(
                  older ->
                      Replies.from(
                          workers.run(() -> Difference.between(older.orElse(null), newer))));
            });
  }

  @POST
  @Path("{number}/revert")
  public Uni<Response> revert(
      @PathParam("app") String app, @PathParam("number") String number, HttpServerRequest request) {
    return find(app, "revision", number, request)
        .chain(
            found ->
                editor.edit(
                    request,
                    app,
                    new PageKey(found.revision().zone(), found.revision().page()),
                    new Edit.Revert(found.source())))
        .map(saved -> Response.fromResponse(saved).status(200).build());
  }

  private Uni<Revision.Whole> find(
      String app, String field, String number, HttpServerRequest request) {
    return revisions.get(
        Editor.author(request), app, Numbers.read(field, number, "a revision's number"));
  }
}
