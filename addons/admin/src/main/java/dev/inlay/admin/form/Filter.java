package dev.inlay.admin.form;

import static dev.inlay.admin.html.Tag.tag;

import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.List;
import java.util.stream.Stream;

/**
 * A form that only sets parameters of the screen's address. It is posted and then redirected,
 * because a GET form would drop the query that some apps' links name their screens by.
 */
public final class Filter {
  public static final String ACTION = "filter";

  private Filter() {}

  public static Node of(Visit visit, Text verb, Input... inputs) {
    return tag(
            "form.adm-filter",
            Node.of(Stream.of(inputs).map(input -> input.draw(visit.here().query(), List.of()))),
            Form.submit(ACTION, verb))
        .with("method", "post")
        .with("action", visit.here().href());
  }

  /** Where a posted filter leads. */
  public static Reply apply(Visit visit) {
    Link to = visit.here().with("cursor", "");
    for (dev.inlay.contracts.text.Query.Pair pair :
        visit.posted().without(key -> key.startsWith("_")).pairs()) {
      to = to.with(pair.key(), pair.value().strip());
    }
    return Reply.redirect(to);
  }
}
