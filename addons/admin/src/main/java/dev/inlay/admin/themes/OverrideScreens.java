package dev.inlay.admin.themes;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.muted;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Difference;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.net.http.HttpRequest.BodyPublishers;

/** One theme's version of one layout, template or stylesheet. */
public final class OverrideScreens {
  private OverrideScreens() {}

  public static Reply edit(Visit visit) {
    String path = visit.param("path");
    JsonNode file = visit.api().get(at("themes", visit.param("theme"), "overrides").nested(path));
    String original = Trees.text(file, "original");
    String source = file.path("source").asText(original);
    String version = Integer.toHexString(source.hashCode());
    Form form =
        new Form(visit, Trees.object().put("source", source))
            .keep("_base", version)
            .add(Input.of("source", say("SOURCE"), Typed.source(22)));
    if (file.hasNonNull("addon") && !path.contains("@")) {
      form.add(Input.line("site", say("CALL_SITE")).hint(say("CALL_SITE_HINT")));
    }
    boolean overridden = file.path("overridden").asBoolean();
    return form.handle(
        typed -> save(visit, typed, version),
        () ->
            Reply.page(
                    text(path),
                    file.path("outdated").asBoolean() ? outdated(file) : Node.NONE,
                    form.draw(
                            Form.submit(say("SAVE")),
                            quiet(visit.here().to("reset"), say("REMOVE_THE_OVERRIDE"))
                                .onlyIf(overridden))
                        .with("class", "adm-form adm-wide"),
                    overridden
                        ? Node.of(
                            tag("h2", say("OVERRIDE_DIFFERENCE")),
                            Difference.between(original, source))
                        : Node.NONE)
                .under(
                    link(
                        ThemeScreens.of(visit.param("theme")),
                        say("THEME_TITLE", visit.param("theme")))));
  }

  public static Reply reset(Visit visit) {
    return new Confirmation(
            say("RESET_QUESTION", visit.param("path")),
            say("RESET_EFFECT"),
            say("REMOVE_THE_OVERRIDE"),
            visit.here().to("override"))
        .ask(
            visit,
            () -> {
              visit.api().delete(file(visit, visit.param("path")));
              return Reply.done(ThemeScreens.of(visit.param("theme")), say("RESET_DONE"));
            });
  }

  private static Reply save(Visit visit, ObjectNode typed, String version) {
    if (!visit.field("_base").equals(version)) {
      throw new ProblemException(412, "The file has changed since it was opened.");
    }
    String path = visit.param("path");
    if (typed.has("site")) {
      int extension = path.lastIndexOf('.');
      path =
          path.substring(0, extension)
              + "@"
              + Trees.text(typed, "site")
              + path.substring(extension);
      if (Trees.column(visit.api().all(at("themes", visit.param("theme"), "files")), "path")
          .contains(path)) {
        throw new ProblemException(
            409,
            new Fault("site", Trees.text(typed, "site"), "a call site that has no override yet"));
      }
    }
    visit
        .api()
        .upload(
            "PUT",
            file(visit, path).with("reviewed", true),
            "text/plain; charset=utf-8",
            BodyPublishers.ofString(Trees.text(typed, "source")));
    return Reply.done(visit.here().with("path", path), say("SAVED"));
  }

  private static Node outdated(JsonNode file) {
    return card(
        say("THE_ORIGINAL_HAS_CHANGED"),
        muted(say("OUTDATED_HELP")),
        Difference.between(Trees.text(file, "basedOn"), Trees.text(file, "original")));
  }

  private static Address file(Visit visit, String path) {
    return at("themes", visit.param("theme"), "files").nested(path);
  }
}
