package dev.inlay.content.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.catalog.Catalog;
import dev.inlay.content.catalog.Catalogs;
import dev.inlay.content.catalog.Platform;
import dev.inlay.content.file.Uploads;
import dev.inlay.content.http.Call;
import dev.inlay.content.http.Reply;
import dev.inlay.content.links.LinkCheck;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Store;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Schema;
import dev.inlay.content.setup.Settings;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Listing;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Routes {@code /api/{addon}/{Object}/{id}/{method}}, and the few calls beside it. */
@Singleton
public final class Api {
  private static final String CSV = ".csv";

  private final Catalogs catalogs;
  private final Store store;
  private final Uploads uploads;
  private final Platform platform;
  private final Settings settings;

  Api(Catalogs catalogs, Store store, Uploads uploads, Platform platform, Settings settings) {
    this.catalogs = catalogs;
    this.store = store;
    this.uploads = uploads;
    this.platform = platform;
    this.settings = settings;
  }

  public Reply serve(Call call) {
    Catalog catalog = catalogs.current();
    Viewer viewer = call.viewer(Viewer.Role.WORKER);
    if (call.path().size() <= 2) {
      return call.method().equals("GET")
          ? Reply.json(200, describe(call, catalog, viewer))
          : Reply.allowing("GET");
    }
    boolean csv = call.path().size() == 3 && call.segment(2).endsWith(CSV);
    Model model =
        catalog
            .models()
            .named(call.segment(1), csv ? call.segment(2).replace(CSV, "") : call.segment(2));
    return switch (call.path().size()) {
      case 3 ->
          new ListCalls(call, catalog.models(), model, viewer, store).serve(csv, uploads, settings);
      case 4 -> new RowCalls(call, catalog.models(), model, viewer, store, uploads).row();
      case 5 ->
          new RowCalls(call, catalog.models(), model, viewer, store, uploads).part(call.segment(4));
      default ->
          throw new ProblemException(
              404, "The API has no such call. /api/v1/content/openapi.json lists them.");
    };
  }

  private JsonNode describe(Call call, Catalog catalog, Viewer viewer) {
    List<Model> open =
        catalog.models().byId().values().stream()
            .filter(
                model -> viewer.passes(model.type().read()) || viewer.passes(model.type().write()))
            .toList();
    return switch (call.segment(1)) {
      case "" -> Json.tree(new Listing<>(open.stream().map(Api::summary).toList(), null));
      case "openapi.json" -> OpenApi.of(open, viewer);
      case "links.json" -> {
        requireStaff(viewer, "check links");
        yield Json.tree(
            new LinkCheck(store, platform, call.query().first("host"))
                .run(catalog.models(), open, viewer, call.query().first("cursor")));
      }
      default -> schema(catalog, call.segment(1), viewer);
    };
  }

  private static Map<String, String> summary(Model model) {
    return Map.of(
        "addon", model.type().addon(), "object", model.type().name(), "url", model.address());
  }

  private static JsonNode schema(Catalog catalog, String addon, Viewer viewer) {
    requireStaff(viewer, "read schemas");
    Schema schema = catalog.schemas().get(addon);
    if (schema == null || catalog.modelsOf(addon).isEmpty()) {
      throw new ProblemException(
          404, new Fault("addon", addon, "an installed addon that has a schema"));
    }
    return Json.tree(Map.of("merged", schema.merged(), "origins", schema.origins()));
  }

  private static void requireStaff(Viewer viewer, String what) {
    if (!viewer.passes(Access.only(Member.EDITORS))) {
      throw viewer.refusal(what);
    }
  }
}
