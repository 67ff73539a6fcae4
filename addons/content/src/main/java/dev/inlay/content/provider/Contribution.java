package dev.inlay.content.provider;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Models;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Presentation;
import dev.inlay.content.screen.Links;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The modules and blocks that an addon's types add to its manifest. */
final class Contribution {
  private static final int PATIENT_MS = 30_000;

  private final Model model;
  private final Presentation presentation;
  private final boolean shared;

  private Contribution(Models models, Model model) {
    this.model = model;
    this.presentation = model.type().presentation();
    // A cached call is a guest's, so a screen is cached only if members would see the same.
    this.shared =
        Stream.of(
                Stream.of(model),
                model.type().references().stream().map(models::targetOf).filter(Objects::nonNull),
                models.referrersOf(model).stream().map(Models.Referrer::model))
            .flatMap(related -> related)
            .allMatch(each -> each.type().read().equals(Access.PUBLIC) && !each.isPersonal());
  }

  static ObjectNode of(Models models, List<Model> own) {
    ObjectNode parts = Nodes.object();
    ObjectNode modules = parts.putObject("modules");
    ObjectNode blocks = parts.putObject("blocks");
    for (Model model : own) {
      Contribution contribution = new Contribution(models, model);
      String name = model.type().presentation().module();
      modules.set(name, contribution.site());
      modules.set(Links.cmsModule(model), contribution.cms());
      blocks.set(name + "_list", contribution.block());
    }
    return parts;
  }

  private ObjectNode site() {
    ObjectNode module = Nodes.object().put("zone", presentation.zone());
    ObjectNode screens = module.putObject("screens");
    screens.set("browse", cached(readers("browse")).put("entry", presentation.plural()));
    screens.set("view", cached(readers("view")));
    screens.set("feed", readers("feed"));
    if (!model.type().columnsOf(Kind.FILE).isEmpty()) {
      screens.set("file", readers("file").put("timeoutMs", PATIENT_MS));
    }
    return module;
  }

  private ObjectNode cms() {
    ObjectNode module = Nodes.object().put("zone", "cms");
    ObjectNode screens = module.putObject("screens");
    screens.set("browse", writers("list", "GET").put("session", true));
    for (String name : List.of("preview", "file", "export", "history", "links")) {
      screens.set(name, writers(name, "GET"));
    }
    for (String name : List.of("add", "edit", "delete", "import")) {
      screens.set(name, writers(name, "GET", "POST"));
    }
    screens.set("run", writers("run", "POST"));
    return module;
  }

  private ObjectNode block() {
    ObjectNode block =
        cached(readers("block"))
            .put("description", "A list of the content that this block is named after.")
            .put("timeoutMs", 3_000);
    ObjectNode params = block.putObject("params");
    params
        .putObject("limit")
        .put("type", "integer")
        .put("default", 5)
        .put("description", "How many to show, up to 100.");
    params
        .putObject("sort")
        .put("type", "string")
        .put("default", presentation.sort())
        .put("description", "A column, with - before it to descend.");
    params
        .putObject("filter")
        .put("type", "string")
        .put("description", "Filters as in the API, such as forum_id=3.");
    params
        .putObject("title")
        .put("type", "string")
        .put("default", presentation.plural())
        .put("description", "Its heading.");
    return block;
  }

  private ObjectNode cached(ObjectNode endpoint) {
    if (shared) {
      endpoint
          .putObject("cache")
          .put("ttl", 300)
          .put("stale", 3_600)
          .putArray("vary")
          .add("language");
    }
    return endpoint;
  }

  private ObjectNode readers(String screen) {
    return endpoint("site/" + screen, model.type().read());
  }

  private ObjectNode writers(String screen, String... methods) {
    Access write = model.type().write();
    ObjectNode endpoint =
        endpoint("cms/" + screen, write.equals(Access.PUBLIC) ? Access.MEMBER : write)
            .put("timeoutMs", PATIENT_MS);
    Arrays.stream(methods).forEach(endpoint.putArray("methods")::add);
    return endpoint;
  }

  private ObjectNode endpoint(String screen, Access access) {
    Access open =
        access.kind() == Access.Kind.GROUPS
            ? Access.only(
                Stream.concat(access.groups().stream(), Stream.of(Member.ADMINISTRATORS))
                    .distinct()
                    .toArray(String[]::new))
            : access;
    return Nodes.object()
        .put("path", "screens/" + model.type().addon() + "/" + model.type().name() + "/" + screen)
        .set("access", Nodes.parse(Json.write(open)));
  }
}
