package dev.inlay.content.screen;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.content.catalog.Catalogs;
import dev.inlay.content.catalog.Platform;
import dev.inlay.content.file.Uploads;
import dev.inlay.content.http.Call;
import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Models;
import dev.inlay.content.row.Store;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.setup.Settings;
import dev.inlay.contracts.language.Phrasebook;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import jakarta.inject.Singleton;

/** Routes {@code /screens/{addon}/{Object}/{site or cms}/{screen}}. */
@Singleton
public final class Screens {
  private final Catalogs catalogs;
  private final Store store;
  private final Uploads uploads;
  private final Platform platform;
  private final Settings settings;
  private final AppWords words;

  Screens(
      Catalogs catalogs,
      Store store,
      Uploads uploads,
      Platform platform,
      Settings settings,
      AppWords words) {
    this.catalogs = catalogs;
    this.store = store;
    this.uploads = uploads;
    this.platform = platform;
    this.settings = settings;
    this.words = words;
  }

  public Reply serve(Call call) {
    Models models = catalogs.current().models();
    Model model = models.named(call.segment(1), call.segment(2));
    boolean cms = call.segment(3).equals("cms");
    Visit visit =
        new Visit(
            call,
            models,
            model,
            call.viewer(cms ? Viewer.Role.WORKER : Viewer.Role.READER),
            store,
            words);
    try {
      return cms ? cms(visit, call.segment(4)) : site(visit, call.segment(4));
    } catch (ProblemException refused) {
      return refusal(visit, refused);
    }
  }

  private Reply site(Visit visit, String screen) {
    return switch (screen) {
      case "browse" -> new SiteScreens(visit).browse();
      case "view" -> new SiteScreens(visit).view();
      case "block" -> new SiteScreens(visit).block();
      case "feed" -> Feed.of(visit);
      case "file" -> file(visit);
      default -> Reply.empty(404);
    };
  }

  private Reply cms(Visit visit, String screen) {
    visit.model().requireWrite(visit.viewer());
    words.catchUp(visit.call());
    return switch (screen) {
      case "list" -> new ListScreen(visit).show();
      case "export" -> new ListScreen(visit).export();
      case "add" -> new Editor(visit, uploads, null).serve();
      case "edit" -> new Editor(visit, uploads, visit.changeable()).serve();
      case "preview" -> new SiteScreens(visit).preview();
      case "file" -> file(visit);
      case "delete" -> new RowScreens(visit).delete();
      case "history" -> new RowScreens(visit).history();
      case "run" -> new RowScreens(visit).run();
      case "import" -> new ToolScreens(visit).importRows(settings);
      case "links" -> new ToolScreens(visit).links(platform);
      default -> Reply.empty(404);
    };
  }

  private Reply file(Visit visit) {
    return uploads.download(
        visit.call(), visit.row(), requireNonNullElse(visit.call().query().first("arg"), ""));
  }

  /** With no body, Inlay shows its own page for the status. */
  private static Reply refusal(Visit visit, ProblemException refused) {
    int status = refused.problem().status();
    if (status >= 500) {
      throw refused;
    }
    Reply reply =
        status == 401 || status == 404 ? Reply.empty(status) : explain(visit, refused.problem());
    return reply.with("cache-control", "no-store");
  }

  private static Reply explain(Visit visit, Problem problem) {
    visit.words().catchUp(visit.call());
    Phrasebook phrases = visit.phrases();
    return new View(visit, "refusal")
        .put("message", phrases.say(problem))
        .screen(problem.status(), phrases.say(problem.title()));
  }
}
