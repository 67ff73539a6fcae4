package dev.inlay.admin.media;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.quiet;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Naming;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;

/** The app's pictures and other files. */
public final class MediaScreens {
  private static final Link LIST = Link.cms("media");

  private MediaScreens() {}

  public static Reply list(Visit visit) {
    List<JsonNode> files = Media.files(visit);
    Table table =
        new Table(say("NO_MEDIA"))
            .column(say("FILE"), file -> shown(Media.of(file)))
            .column(say("ADDRESS_IN_A_PAGE"), file -> code(Media.of(file).address()))
            .column(
                say("SIZE"), file -> say("KB", Text.number(file.path("size").asLong() / 1000.0)))
            .tools(
                file ->
                    quiet(LIST.to("delete").with("name", Media.of(file).name()), say("DELETE"))
                        .onlyIf(Trees.text(file, "origin").equals("api")));
    Form form =
        new Form(visit)
            .row(
                Input.of("file", say("FILE"), Typed.FILE).required(),
                Input.line("name", say("NAME")).hint(say("FILE_NAME_HINT")))
            .add(Input.tick("replace", say("REPLACE_FILE")));
    return form.handle(
        typed -> upload(visit, typed, files),
        () ->
            Reply.page(
                say("MEDIA"),
                table.paged(visit, files),
                card(
                    say("ADD_A_FILE"),
                    form.draw(Form.submit(say("UPLOAD"))).with("enctype", "multipart/form-data"))));
  }

  public static Reply delete(Visit visit) {
    String name = visit.param("name");
    return new Confirmation(say("DELETE_QUESTION", name), say("DELETE_FILE"), say("DELETE"), LIST)
        .ask(
            visit,
            () -> {
              visit.api().delete(visit.inApp("files").nested(Media.FOLDER + name));
              return Reply.done(LIST, say("DELETED", name));
            });
  }

  private static Reply upload(Visit visit, ObjectNode typed, List<JsonNode> files) {
    var body = visit.file("file");
    if (!typed.has("name")) {
      typed.put("name", requireNonNull(visit.upload()).name().replace(' ', '-'));
    }
    String name = Naming.take(typed, "name");
    if (!typed.path("replace").asBoolean()
        && Trees.column(files, "path").contains(Media.FOLDER + name)) {
      throw new ProblemException(409, new Fault("name", name, "a name that is not in use"));
    }
    visit
        .api()
        .upload(
            "PUT",
            visit.inApp("files").nested(Media.FOLDER + name),
            "application/octet-stream",
            body);
    return Reply.done(LIST, say("SAVED"));
  }

  private static Node shown(Media file) {
    Tag picture = tag("img").with("src", file.address()).with("alt", "").with("loading", "lazy");
    return tag("a.adm-file", picture.onlyIf(file.isPicture()), text(file.name()))
        .with("href", file.address());
  }
}
