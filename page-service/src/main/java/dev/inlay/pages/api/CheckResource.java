package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.site.Grants;
import dev.inlay.pages.site.Menu;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.theme.Themes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Reads a document as its PUT would, and stores nothing. Its app and its zone need not exist, so a
 * whole site can be checked before any of it is made.
 */
@Path("/api/v1/apps/{app}/check")
public class CheckResource {
  private static final Pattern ANY_NAME = Pattern.compile("[^\\p{Cntrl}]{1,500}");

  /** The documents that can be checked. */
  enum Kind {
    APP,
    ZONE,
    PAGE,
    MENU,
    PERMISSIONS
  }

  private final Themes themes;
  private final Editor editor;

  CheckResource(Themes themes, Editor editor) {
    this.themes = themes;
    this.editor = editor;
  }

  /** Answers the document with its defaults filled in. */
  @POST
  public ObjectNode check(@PathParam("app") String app, byte[] body) {
    Replies.checkSlug("app", app);
    Field request =
        Requests.body(body)
            .allowing("kind", "name", "document", "theme", "newThemes", "newLayouts");
    Kind kind = request.get("kind").oneOf(Kind.class);
    String name =
        kind == Kind.APP || kind == Kind.PERMISSIONS
            ? app
            : request.get("name").matching(ANY_NAME, "the name of the zone, page or menu");
    Set<String> themeNames = with(themes.names(), request.get("newThemes"));
    Set<String> layouts =
        with(themes.layouts(request.get("theme").text("default")), request.get("newLayouts"));
    request.check();
    Field document = Field.root(request.get("document").node());
    return Json.tree(
        switch (kind) {
          case APP -> AppsResource.readApp(app, document, themeNames);
          case ZONE -> AppsResource.readZone(name, document);
          case PAGE -> {
            PageSource.checkName(name);
            yield editor.read(document, layouts);
          }
          case MENU -> {
            Replies.checkSlug("menu", name);
            yield Menu.read(document);
          }
          case PERMISSIONS -> Grants.read(document);
        });
  }

  private static Set<String> with(Set<String> present, Field coming) {
    Set<String> all = new TreeSet<>(present);
    coming.items().forEach(name -> all.add(name.text()));
    return all;
  }
}
