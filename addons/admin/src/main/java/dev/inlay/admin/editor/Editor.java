package dev.inlay.admin.editor;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.muted;
import static dev.inlay.admin.layout.Widgets.notice;
import static dev.inlay.admin.layout.Widgets.time;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Naming;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Difference;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One request to the editor. */
public final class Editor {
  private static final List<String> FIELDS =
      List.of("title", "format", "body", "layout", "access", "sanitize");
  private static final String BASE = "_base";
  private static final String THEIRS = "_theirs";

  private final Visit visit;
  private final PageRef ref;
  private final boolean unnamed;
  private final JsonNode page;
  private final JsonNode draft;
  private final Assistant assistant;
  private final Form form;
  private Node conflict = Node.NONE;

  private Editor(Visit asked) {
    ref = PageRef.of(asked);
    unnamed = ref.name().isEmpty();
    page = unnamed ? MissingNode.getInstance() : asked.api().find(ref.page(asked)).document();
    draft = unnamed ? MissingNode.getInstance() : asked.api().find(ref.draft(asked)).document();
    ObjectNode start = start();
    assistant =
        new Assistant(
            asked,
            asked.isPost() ? asked.field("format") : Trees.text(start, "format"),
            zone(asked));
    visit = assistant.afterInserting();
    form =
        EditorForm.of(visit, ref, start)
            .keep(
                BASE, draft.isMissingNode() ? Trees.text(page, "etag") : Trees.text(draft, "base"));
  }

  public static Reply serve(Visit visit) {
    return new Editor(visit).answer();
  }

  private Reply answer() {
    if (visit.wantsParts()) {
      return new Reply.Parts(
          visit.pressed().equals("preview") ? Map.of("adm-preview", preview()) : assistant.parts());
    }
    return switch (visit.pressed()) {
      case "publish" -> form.handle(typed -> publish(typed, visit.field(BASE)), this::page);
      case "overwrite" -> form.handle(typed -> publish(typed, visit.field(THEIRS)), this::page);
      case "draft" -> form.handle(this::saveDraft, this::page);
      default -> page();
    };
  }

  /** The draft, else what is published, else the original of a translation, else nothing. */
  private ObjectNode start() {
    JsonNode source =
        Stream.of(draft, ref.within(page), page)
            .filter(JsonNode::isObject)
            .findFirst()
            .orElseGet(this::blank);
    ObjectNode start = Trees.copy(source).retain(FIELDS);
    if (ref.isTranslation()) {
      start.remove(List.of("layout", "access"));
    }
    return unnamed ? start.put("zone", ref.zone().isEmpty() ? "site" : ref.zone()) : start;
  }

  private JsonNode blank() {
    return Trees.object().put("format", "markdown").put("title", ref.isPanel() ? ref.name() : "");
  }

  private Reply publish(ObjectNode typed, String base) {
    PageRef target = target(typed);
    try {
      JsonNode saved = visit.api().over(base).put(target.published(visit), typed);
      int warnings = saved.path("warnings").size();
      return Reply.done(
          target.screen("edit"),
          warnings == 0 ? say("PUBLISHED") : say("PUBLISHED_WARNINGS", warnings));
    } catch (ProblemException refused) {
      if (refused.problem().status() != 412 || unnamed) {
        throw refused;
      }
      conflict = conflict(target, typed);
      return page().withStatus(409);
    }
  }

  private Node conflict(PageRef target, JsonNode mine) {
    JsonNode theirs = visit.api().find(target.page(visit)).document();
    return card(
        say("CONFLICT"),
        lastChange(target),
        muted(say("CONFLICT_HELP")),
        difference(target.within(theirs), mine),
        Form.hidden(THEIRS, Trees.text(theirs, "etag")),
        Form.submit("overwrite", say("PUBLISH_OVER_THEIRS")));
  }

  private Node lastChange(PageRef target) {
    JsonNode last =
        visit
            .api()
            .glance(
                visit
                    .inApp("revisions")
                    .with("zone", target.zone())
                    .with("page", target.name())
                    .with("limit", 1))
            .at("/items/0");
    return tag(
            "p",
            say("NOT_PUBLISHED", last.at("/author/name")),
            text(" "),
            time(last.path("time")),
            text("."))
        .with("role", "alert")
        .onlyIf(last.isObject());
  }

  private static Node difference(JsonNode theirs, JsonNode mine) {
    Stream<Node> settings =
        Stream.of("title", "format", "access", "layout")
            .filter(key -> mine.has(key) && !mine.path(key).equals(theirs.path(key)))
            .map(
                key ->
                    Difference.between(
                        key + ": " + Trees.text(theirs, key), key + ": " + Trees.text(mine, key)));
    return Node.of(
        Node.of(settings),
        Difference.between(Trees.text(theirs, "body"), Trees.text(mine, "body")));
  }

  private Reply saveDraft(ObjectNode typed) {
    PageRef target = target(typed);
    if (!visit.field(BASE).isEmpty()) {
      typed.put("base", visit.field(BASE));
    }
    visit.api().put(target.draft(visit), typed);
    return Reply.done(target.screen("edit"), say("DRAFT_SAVED"));
  }

  /** Takes a new page's zone and name out of its document. */
  private PageRef target(ObjectNode typed) {
    if (!unnamed) {
      return ref;
    }
    PageRef named = new PageRef(Naming.take(typed, "zone"), Naming.take(typed, "name"), "");
    Naming.requireFree(visit, named.page(visit), "name", named.name());
    Naming.requireFree(visit, named.draft(visit), "name", named.name());
    return named;
  }

  private String zone(Visit asked) {
    return unnamed && asked.isPost() ? asked.field("zone") : asked.param("zone", "site");
  }

  private Node preview() {
    return Preview.ofPage(visit, ref.inZone(zone(visit)), visit.isPost() ? form.read() : start());
  }

  private Reply.Page page() {
    Node drafted =
        notice(
            Widgets.Tone.WARN,
            say("DRAFT_NOTICE"),
            text(" "),
            time(draft.path("time")),
            text(". "),
            link(ref.screen("discard"), say("DISCARD_THE_DRAFT")));
    return PageChrome.around(
        visit,
        ref,
        page,
        drafted.onlyIf(draft.isObject()),
        tag(
                "details.adm-original",
                tag("summary", say("THE_ORIGINAL")),
                tag("pre", text(page.path("body"))))
            .onlyIf(ref.isTranslation()),
        EditorForm.draw(visit, form, conflict, assistant.draw(), preview()));
  }

  public static Reply discard(Visit visit) {
    PageRef ref = PageRef.of(visit);
    return new Confirmation(
            say("DISCARD_QUESTION"),
            say("DISCARD_EFFECT"),
            say("DISCARD_THE_DRAFT"),
            ref.screen("edit"))
        .ask(
            visit,
            () -> {
              visit.api().delete(ref.draft(visit));
              return Reply.done(ref.list(), say("DISCARDED"));
            });
  }
}
