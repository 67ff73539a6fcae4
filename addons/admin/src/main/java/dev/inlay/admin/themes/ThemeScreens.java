package dev.inlay.admin.themes;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.badge;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Filter;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Naming;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.Comparator;
import java.util.List;

/** Themes, and what each one overrides. */
public final class ThemeScreens {
  static final Link LIST = Link.admin("themes");

  private ThemeScreens() {}

  public static Reply list(Visit visit) {
    List<JsonNode> themes = visit.api().all(at("themes"));
    String inUse = Trees.text(visit.api().get(visit.inApp()), "theme");
    Table table =
        new Table(Text.BLANK)
            .column(
                say("NAME"),
                theme ->
                    Node.of(
                        link(of(Trees.text(theme, "name")), text(theme.path("name"))),
                        badge(Widgets.Tone.GOOD, say("IN_USE_HERE"))
                            .onlyIf(Trees.text(theme, "name").equals(inUse))))
            .column(say("TITLE"), "title")
            .column(say("INHERITS_FROM"), "parent")
            .column(say("LAYOUTS"), "layouts");
    Form form =
        new Form(visit, Trees.object().put("parent", "default"))
            .row(
                Input.line("name", say("NAME")).required(),
                Input.line("title", say("TITLE")),
                Input.of("parent", say("INHERITS_FROM"), Choice.of(Trees.column(themes, "name"))));
    return form.handle(
        theme -> {
          String name = Naming.take(theme, "name");
          Naming.requireFree(visit, at("themes", name), "name", name);
          visit.api().put(at("themes", name), theme);
          return Reply.done(of(name), say("CREATED", name));
        },
        () ->
            Reply.page(
                say("THEMES"),
                table.of(themes),
                card(say("NEW_THEME"), form.draw(Form.submit(say("CREATE"))))));
  }

  public static Reply view(Visit visit) {
    String name = visit.param("theme");
    List<JsonNode> files =
        visit.api().all(at("themes", name, "overrides")).stream()
            .filter(file -> Trees.text(file, "path").contains(visit.param("q")))
            .sorted(
                Comparator.comparing((JsonNode file) -> !file.path("outdated").asBoolean())
                    .thenComparing(file -> !file.path("overridden").asBoolean()))
            .toList();
    Table table =
        new Table(say("NO_MATCH"))
            .column(
                say("FILE"),
                file ->
                    link(
                        of(name).to("override").with("path", file.path("path")),
                        text(file.path("path"))))
            .column(say("KIND"), file -> Text.constant(Trees.text(file, "kind")))
            .column(say("STATUS"), ThemeScreens::status);
    return Reply.page(
            say("THEME_TITLE", name),
            Filter.of(visit, say("FILTER"), Input.line("q", say("NAME"))),
            table.paged(visit, files))
        .under(link(LIST, say("THEMES")))
        .withTools(quiet(of(name).to("delete"), say("DELETE")).onlyIf(!name.equals("default")));
  }

  public static Reply delete(Visit visit) {
    String name = visit.param("theme");
    return new Confirmation(
            say("DELETE_QUESTION", name), say("DELETE_THEME"), say("DELETE"), of(name))
        .ask(
            visit,
            () -> {
              visit.api().delete(at("themes", name));
              return Reply.done(LIST, say("DELETED", name));
            });
  }

  static Link of(String theme) {
    return LIST.to("view").with("theme", theme);
  }

  private static Node status(JsonNode file) {
    return file.path("outdated").asBoolean()
        ? badge(Widgets.Tone.WARN, say("THE_ORIGINAL_HAS_CHANGED"))
        : badge(Widgets.Tone.GOOD, say("OVERRIDDEN")).onlyIf(file.path("overridden").asBoolean());
  }
}
