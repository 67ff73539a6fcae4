package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.site.Draft;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.store.Apps;
import dev.inlay.pages.store.Drafts;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;

/** The caller's draft of a page, or of one of its translations. */
@Path("/api/v1/apps/{app}/zones/{zone}/drafts/{page: .+}")
@OpenTo(Member.EDITORS)
public class DraftsResource {
  private static final Pattern TAG = Pattern.compile("[ -~]{1,100}");

  private final Apps apps;
  private final Drafts drafts;
  private final Editor editor;
  private final MarkupWarnings warnings;

  DraftsResource(Apps apps, Drafts drafts, Editor editor, MarkupWarnings warnings) {
    this.apps = apps;
    this.drafts = drafts;
    this.editor = editor;
    this.warnings = warnings;
  }

  @GET
  public Uni<ObjectNode> get(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @PathParam("page") String page,
      HttpServerRequest request) {
    return drafts.get(key(app, zone, page, request)).map(DraftsResource::view);
  }

  @PUT
  public Uni<ObjectNode> put(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @PathParam("page") String page,
      HttpServerRequest request,
      byte[] body) {
    Drafts.Key key = key(app, zone, page, request);
    Field document =
        Requests.body(body)
            .allowing(
                "title",
                "format",
                "body",
                "layout",
                "access",
                "sanitize",
                "base",
                "zone",
                "page",
                "language",
                "time",
                "warnings");
    String base =
        document.get("base").isPresent()
            ? document.get("base").matching(TAG, "the page's etag")
            : null;
    document.check();
    Field text =
        Field.root(
            ((ObjectNode) document.node())
                .remove(List.of("base", "zone", "page", "language", "time")));
    return apps.get(app)
        .map(row -> editor.read(text, row.settings()))
        .chain(
            source -> {
              Draft.Whole draft =
                  new Draft.Whole(
                      new Draft(
                          zone,
                          page,
                          key.language(),
                          source.title(),
                          source.format(),
                          source.layout(),
                          source.access(),
                          source.sanitize(),
                          base,
                          Instant.now().toString()),
                      source.body());
              return drafts
                  .put(key, draft)
                  .chain(() -> warnings.of(app, zone, source))
                  .map(found -> view(draft).<ObjectNode>set("warnings", found));
            });
  }

  @DELETE
  public Uni<Response> delete(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @PathParam("page") String page,
      HttpServerRequest request) {
    return drafts.delete(key(app, zone, page, request)).map(done -> Response.noContent().build());
  }

  private static Drafts.Key key(String app, String zone, String page, HttpServerRequest request) {
    String language = request.getParam("language", "");
    if (!language.isEmpty()) {
      Replies.checkLanguage(language);
    }
    return new Drafts.Key(
        Editor.author(request), app, new PageKey(zone, page), language.isEmpty() ? null : language);
  }

  private static ObjectNode view(Draft.Whole draft) {
    return Json.tree(draft.draft()).put("body", draft.body());
  }
}
