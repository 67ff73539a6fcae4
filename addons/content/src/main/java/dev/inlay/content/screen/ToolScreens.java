package dev.inlay.content.screen;

import dev.inlay.content.catalog.Platform;
import dev.inlay.content.csv.Import;
import dev.inlay.content.http.Body;
import dev.inlay.content.http.Reply;
import dev.inlay.content.links.LinkCheck;
import dev.inlay.content.row.Batch;
import dev.inlay.content.row.Model;
import dev.inlay.content.schema.Column;
import dev.inlay.content.setup.Settings;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.Listing;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The CMS zone's screens that work on all of a type's rows. */
record ToolScreens(Visit visit) {

  Reply importRows(Settings settings) {
    View view = new View(visit, "import").put("key", visit.model().type().key());
    view.put(
        "columns",
        Controls.editable(visit.model().type(), true).stream()
            .filter(column -> !column.isFile())
            .map(Column::name)
            .collect(Collectors.joining(", ")));
    String title = visit.say("TITLE_IMPORT", visit.plural().toLowerCase(Locale.ROOT));
    if (!visit.isPost()) {
      return view.screen(200, title);
    }
    try {
      Body.Upload file = visit.call().body().form(Import.limit(settings)).files().get("file");
      if (file == null) {
        throw new ProblemException(422, visit.say("CHOOSE_FILE"));
      }
      try (Batch batch = visit.begin()) {
        Import.Counts counts = Import.run(batch, visit.model(), file.path());
        return visit.done(batch, visit.say("DONE_IMPORT", counts.created(), counts.updated()));
      }
    } catch (ProblemException refused) {
      Problem problem = refused.problem();
      problem
          .errors()
          .forEach(
              fault -> view.data().withArrayProperty("errors").add(visit.phrases().say(fault)));
      return view.put(
              "message",
              problem.errors().isEmpty() ? visit.phrases().say(problem) : visit.say("NOT_IMPORTED"))
          .screen(422, title);
    }
  }

  Reply links(Platform platform) {
    Model model = visit.model();
    Query query = visit.call().query();
    Listing<LinkCheck.Broken> report =
        new LinkCheck(visit.store(), platform, query.first("host"))
            .run(visit.models(), List.of(model), visit.viewer(), query.first("cursor"));
    View view = new View(visit, "links");
    for (LinkCheck.Broken broken : report.items()) {
      view.data()
          .withArrayProperty("broken")
          .add(
              Json.tree(broken)
                  .put("edit", Links.cms(model, "edit") + ":" + Percent.encode(broken.id())));
    }
    Query next = Query.EMPTY.with("host", query.first("host")).with("cursor", report.next());
    return view.put(
            "next", report.next() == null ? null : Links.with(Links.cms(model, "links"), next))
        .screen(200, visit.say("TITLE_LINKS"));
  }
}
