package dev.inlay.admin.apps;

import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.actions;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.post;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Api;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;

/**
 * Edits one list in an app's document. An entry is known by its path, so a link still means the
 * same entry after someone else has changed the list.
 */
record RuleList(String key, Text whenEmpty, List<Input> inputs) {
  Reply serve(Visit visit) {
    Api.Tagged stored = visit.api().tagged(AppPages.address(visit));
    ObjectNode app = Trees.copy(stored.document());
    ArrayNode rules = app.withArrayProperty(key);
    List<JsonNode> shown = Trees.list(rules);
    String path = visit.param("rule");
    int index = path.isEmpty() ? rules.size() : Trees.column(shown, "path").indexOf(path);
    if (index < 0) {
      throw new ProblemException(
          404, new Fault("rule", path, "the path of one of the app's " + key));
    }
    Link list = visit.here().with("rule", "").with("step", "");
    if (!path.isEmpty() && visit.param("step").equals("delete")) {
      return new Confirmation(say("DELETE_QUESTION", path), say("AT_ONCE"), say("DELETE"), list)
          .ask(
              visit,
              () -> {
                rules.remove(index);
                return save(visit, stored.etag(), app, list);
              });
    }
    if (visit.pressed().equals("up") && !path.isEmpty()) {
      rules.insert(Math.max(0, index - 1), rules.remove(index));
      return save(visit, stored.etag(), app, list);
    }
    Form form =
        new Form(visit, rules.path(index))
            .faultsUnder(key + "[" + index + "].")
            .row(inputs.toArray(Input[]::new));
    return form.handle(
        rule -> {
          rules.remove(index);
          rules.insert(index, rule);
          return save(visit, stored.etag(), app, list);
        },
        () ->
            AppPages.page(
                visit,
                visit.here().screen(),
                table(list, shown),
                card(
                    path.isEmpty() ? say("ADD") : say("EDIT"),
                    form.draw(
                        Form.submit(say("SAVE")),
                        quiet(list, say("CANCEL")).onlyIf(!path.isEmpty())))));
  }

  private Node table(Link list, List<JsonNode> rules) {
    Table table = new Table(whenEmpty);
    inputs.forEach(input -> table.column(input.label(), rule -> code(rule.path(input.name()))));
    return table
        .tools(
            rule -> {
              Link own = list.with("rule", rule.path("path"));
              return actions(
                  post(own, "up", say("MOVE_UP"))
                      .onlyIf(key.equals("cacheRules") && rules.indexOf(rule) > 0),
                  quiet(own, say("EDIT")),
                  quiet(own.with("step", "delete"), say("DELETE")));
            })
        .of(rules);
  }

  private static Reply save(Visit visit, String etag, JsonNode app, Link list) {
    visit.api().over(etag).put(AppPages.address(visit), app);
    return Reply.done(list, say("SAVED"));
  }
}
