package dev.inlay.pages.api;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.site.App;
import dev.inlay.pages.site.Edit;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.Translation;
import dev.inlay.pages.store.Apps;
import dev.inlay.pages.store.Pages;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;

/** One translation of a page, changed without touching the page's other texts. */
@Path("/api/v1/apps/{app}/zones/{zone}/translations/{language}/{page: .+}")
@OpenTo(Member.EDITORS)
public class TranslationsResource {
  private final Apps apps;
  private final Pages pages;
  private final Editor editor;

  TranslationsResource(Apps apps, Pages pages, Editor editor) {
    this.apps = apps;
    this.pages = pages;
    this.editor = editor;
  }

  @PUT
  public Uni<Response> put(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @PathParam("language") String language,
      @PathParam("page") String page,
      HttpServerRequest request,
      byte[] body) {
    Field document = Requests.body(body);
    PageKey key = new PageKey(zone, page);
    return apps.get(app)
        .invoke(row -> checkLanguage(row.settings(), language))
        .chain(() -> pages.get(Editor.author(request), app, key))
        .chain(
            row -> {
              Translation text = Translation.read(document, row.source().format());
              document.check();
              editor.checkSize("body", text.body());
              return editor.edit(request, app, key, new Edit.Translate(language, text));
            });
  }

  @DELETE
  public Uni<Response> delete(
      @PathParam("app") String app,
      @PathParam("zone") String zone,
      @PathParam("language") String language,
      @PathParam("page") String page,
      HttpServerRequest request) {
    Replies.checkLanguage(language);
    return editor.edit(request, app, new PageKey(zone, page), new Edit.Translate(language, null));
  }

  private static void checkLanguage(App app, String language) {
    if (app.languages().indexOf(language) < 1) {
      throw new ProblemException(
          422,
          new Fault(
              "language",
              language,
              "one of the app's languages but its first; it has "
                  + String.join(", ", app.languages())));
    }
  }
}
