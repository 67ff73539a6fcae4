package dev.inlay.admin.themes;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.badge;
import static dev.inlay.admin.layout.Widgets.facts;
import static dev.inlay.admin.layout.Widgets.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Filter;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;
import java.util.stream.Stream;

/** The app's own wording for any string of Inlay's or an addon's. */
public final class StringScreens {
  private StringScreens() {}

  public static Reply list(Visit visit) {
    List<String> languages = visit.languages();
    String language = visit.param("language", languages.get(0));
    List<String> addons =
        Stream.concat(
                Stream.of("inlay"), Trees.column(visit.api().all(at("addons")), "name").stream())
            .toList();
    Table table =
        new Table(say("NO_MATCH"))
            .column(
                say("KEY"),
                string ->
                    link(
                        visit
                            .here()
                            .to("edit")
                            .with("language", language)
                            .with("key", string.path("key")),
                        text(string.path("key"))))
            .column(say("TEXT"), "value")
            .column(say("STATUS"), StringScreens::status);
    Address strings =
        visit
            .inApp("strings")
            .with("language", language)
            .with("addon", visit.param("addon"))
            .with("q", visit.param("q"));
    return Reply.page(
        say("LANGUAGE_STRINGS"),
        Filter.of(
            visit,
            say("FILTER"),
            Input.line("q", say("KEY_OR_TEXT")),
            Input.of("language", say("LANGUAGE"), Choice.of(languages, Text::language)),
            Input.of("addon", say("ADDON"), Choice.of(addons).orNone(say("ALL")))),
        table.paged(visit, Trees.list(visit.api().get(strings).path("items"))));
  }

  public static Reply edit(Visit visit) {
    String key = visit.param("key");
    String language = visit.param("language");
    JsonNode string =
        visit
            .api()
            .get(
                visit
                    .inApp("strings")
                    .with("language", language)
                    .with("q", key.substring(key.indexOf(':') + 1)))
            .path("items")
            .valueStream()
            .filter(each -> Trees.text(each, "key").equals(key))
            .findFirst()
            .orElseThrow(
                () -> new ProblemException(404, new Fault("key", key, "the key of a string")));
    Link list = visit.here().to("browse").with("key", "");
    Address override = visit.inApp("strings", language, key);
    Form form =
        new Form(visit, Trees.copy(string).retain("value"))
            .add(
                Input.of("value", say("TEXT_IN", Text.language(language)), Typed.area(3))
                    .hint(say("STRING_HINT")));
    return form.handle(
        typed -> {
          if (visit.pressed().equals("reset")) {
            visit.api().delete(override);
            return Reply.done(list, say("RESET_DONE"));
          }
          visit.api().put(override, typed);
          return Reply.done(list, say("SAVED"));
        },
        () ->
            Reply.page(
                    text(key),
                    facts(say("ORIGINAL"), text(string.path("original"))),
                    form.draw(
                        Form.submit(say("SAVE")),
                        Form.submit("reset", say("USE_THE_ORIGINAL"))
                            .onlyIf(string.path("overridden").asBoolean())))
                .under(link(list, say("LANGUAGE_STRINGS"))));
  }

  private static Node status(JsonNode string) {
    return string.path("overridden").asBoolean()
        ? badge(Widgets.Tone.GOOD, say("OVERRIDDEN"))
        : badge(Widgets.Tone.WARN, say("NOT_TRANSLATED"))
            .onlyIf(!string.path("translated").asBoolean());
  }
}
