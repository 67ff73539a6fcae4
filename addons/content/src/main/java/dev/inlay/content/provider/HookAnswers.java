package dev.inlay.content.provider;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.behavior.Sluggable;
import dev.inlay.content.behavior.Timestampable;
import dev.inlay.content.catalog.Catalogs;
import dev.inlay.content.http.Call;
import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Models;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Store;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.PlainText;
import dev.inlay.content.screen.Links;
import dev.inlay.contracts.problem.ProblemException;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Answers the platform's hook points. Inlay drops the items whose links the visitor can't follow.
 */
@Singleton
final class HookAnswers {
  /** As many as fit in one answer, within its deadline. */
  private static final int MAX_SITEMAP = 12_000;

  private final Catalogs catalogs;
  private final Store store;

  HookAnswers(Catalogs catalogs, Store store) {
    this.catalogs = catalogs;
    this.store = store;
  }

  Reply serve(Call call) {
    Viewer viewer = call.viewer(Viewer.Role.READER);
    Models models = catalogs.current().models();
    List<Model> readable =
        models.byId().values().stream()
            .filter(model -> viewer.passes(model.type().read()))
            .toList();
    ObjectNode answer = Nodes.object();
    ArrayNode items = answer.putArray("items");
    for (Model model : readable) {
      String plural = model.type().presentation().plural(viewer.language());
      switch (call.segment(1)) {
        case "admin_menu" -> {
          if (viewer.passes(model.type().write())) {
            items.addObject().put("title", plural).put("link", "cms:" + Links.cmsModule(model));
          }
        }
        case "feeds" -> items.addObject().put("title", plural).put("link", model.link("feed"));
        case "sitemap" -> sitemap(new Scope(model, viewer), MAX_SITEMAP / readable.size(), items);
        default -> throw new ProblemException(404, "There is no such hook.");
      }
    }
    return Reply.json(200, answer);
  }

  /** The newest rows, without their long text. */
  private void sitemap(Scope scope, int limit, ArrayNode items) {
    for (Row row : store.reads(scope.model()).outlines(scope, limit)) {
      items
          .addObject()
          .put("title", PlainText.cut(row.title(scope.viewer().language()), 80))
          .put("link", Sluggable.linkTo(row))
          .put("modified", Timestampable.modified(row));
    }
  }
}
