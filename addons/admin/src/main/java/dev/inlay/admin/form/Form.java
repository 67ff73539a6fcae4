package dev.inlay.admin.form;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.actions;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.notice;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Api;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Inputs, what is typed in them, and what the API had against it. */
public final class Form {
  private static final String OPENED = "_base";

  private final Visit visit;
  private final List<Input> inputs = new ArrayList<>();
  private final List<Supplier<Node>> parts = new ArrayList<>();
  private final JsonNode stored;
  private @Nullable Problem problem;
  private String faultPrefix = "";

  /** Shows the stored document, or what was posted if anything was. */
  public Form(Visit visit, JsonNode stored) {
    this.visit = visit;
    this.stored = stored;
  }

  public Form(Visit visit) {
    this(visit, Trees.object());
  }

  /** For a document that {@link #asOpened} saves. */
  public static Form of(Visit visit, Api.Tagged stored) {
    return new Form(visit, stored.document()).openedAt(stored.etag());
  }

  /** Keeps the tag that {@link #asOpened} requires. */
  public Form openedAt(String etag) {
    return keep(OPENED, etag);
  }

  /** Calls that are refused if the document has changed since the form was first shown. */
  public Api asOpened() {
    return visit.api().over(visit.field(OPENED));
  }

  public Form add(Input... more) {
    return add(List.of(more), fields -> fields);
  }

  /** Adds inputs, drawn inside something of the caller's. */
  public Form add(List<Input> more, java.util.function.UnaryOperator<Node> wrapper) {
    inputs.addAll(more);
    parts.add(
        () ->
            wrapper.apply(Node.of(more.stream().map(input -> input.draw(typed(input), faults())))));
    return this;
  }

  public Form row(Input... more) {
    return add(List.of(more), fields -> tag("div.adm-row", fields));
  }

  public Form section(Text legend, List<Input> more) {
    return add(more, fields -> tag("fieldset", tag("legend", legend), fields));
  }

  public Form insert(Node node) {
    parts.add(() -> node);
    return this;
  }

  /** Carries a value from the GET through every POST that follows. */
  public Form keep(String name, String value) {
    return insert(hidden(name, visit.isPost() ? visit.field(name) : value));
  }

  /** For a document that is sent as part of a larger one, whose faults have longer names. */
  public Form faultsUnder(String prefix) {
    faultPrefix = prefix;
    return this;
  }

  /** The stored document with the posted values in it. What has no input stays as it was. */
  public ObjectNode read() {
    ObjectNode document = Trees.copy(stored);
    for (Input input : inputs) {
      try {
        input.readInto(document, typed(input));
      } catch (ProblemException unreadable) {
        throw new ProblemException(
            422, new Fault(input.name(), null, describe(unreadable.problem())));
      }
    }
    return document;
  }

  /** For a POST, what saving gives. For a GET, or if saving is refused, the page with the form. */
  public Reply handle(Function<ObjectNode, Reply> save, Supplier<Reply.Page> page) {
    if (!visit.isPost()) {
      return page.get();
    }
    try {
      return save.apply(read());
    } catch (ProblemException refused) {
      refuse(refused.problem());
      // Inlay puts its own page in place of a 5xx, and what was typed would be lost.
      return page.get()
          .withStatus(refused.problem().status() >= 500 ? 409 : refused.problem().status());
    }
  }

  public void refuse(Problem refusal) {
    problem = refusal;
  }

  public Tag draw(Node... buttons) {
    return tag("form.adm-form", fields(), actions(buttons))
        .with("method", "post")
        .with("action", visit.here().href());
  }

  /** The inputs alone, after a summary of what was refused. */
  public Node fields() {
    return Node.of(summary(), Node.of(parts.stream().map(Supplier::get)));
  }

  public static Tag submit(Text label) {
    return tag("button", label);
  }

  public static Tag submit(String action, Text label) {
    return tag("button.quiet", label).with("name", Visit.DO).with("value", action);
  }

  public static Tag hidden(String name, String value) {
    return tag("input").with("type", "hidden").with("name", name).with("value", value);
  }

  private Query typed(Input input) {
    return visit.isPost()
        ? visit.posted()
        : new Query(
            input.show(stored).stream().map(value -> new Query.Pair(input.name(), value)).toList());
  }

  private List<Fault> faults() {
    return problem == null ? List.of() : problem.errors().stream().map(this::shortened).toList();
  }

  private Fault shortened(Fault fault) {
    return fault.field().startsWith(faultPrefix)
        ? new Fault(fault.field().substring(faultPrefix.length()), fault.value(), fault.expected())
        : fault;
  }

  private Node summary() {
    if (problem == null) {
      return Node.NONE;
    }
    Text why = problem.status() == 412 ? say("CHANGED_MEANWHILE") : phrase(problem);
    return notice(
            Widgets.Tone.BAD,
            tag("p", tag("strong", say("REFUSED"))),
            faults().isEmpty() ? tag("p", why) : tag("ul", faults().stream().map(this::line)))
        .with("role", "alert");
  }

  private Node line(Fault fault) {
    return inputs.stream()
        .filter(input -> input.owns(fault))
        .findFirst()
        .map(
            input ->
                tag(
                    "li",
                    tag("a", input.label()).with("href", "#" + input.id()),
                    text(": "),
                    Input.explain(fault)))
        .orElseGet(() -> tag("li", code(fault.field()), text(": "), Input.explain(fault)));
  }

  private static String describe(Problem syntax) {
    return syntax.errors().stream()
        .map(fault -> fault.expected() + " (" + fault.field() + ": " + fault.value() + ")")
        .collect(Collectors.joining("; "));
  }
}
