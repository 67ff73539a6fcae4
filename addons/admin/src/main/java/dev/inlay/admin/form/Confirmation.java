package dev.inlay.admin.form;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.notice;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The question before a step that can't be undone.
 *
 * @param back where Cancel leads
 */
public record Confirmation(Text question, Node consequence, Text verb, Link back) {
  public Reply ask(Visit visit, Supplier<Reply> step) {
    return ask(new Form(visit), choices -> step.get());
  }

  /** With further choices about the step. */
  public Reply ask(Form choices, Function<ObjectNode, Reply> step) {
    return choices.handle(
        step,
        () ->
            Reply.page(
                question,
                notice(Widgets.Tone.WARN, consequence),
                choices.draw(tag("button.adm-danger", verb), quiet(back, say("CANCEL")))));
  }
}
