package dev.inlay.admin.editor;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.muted;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.media.Media;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Visit;
import dev.inlay.admin.sitemap.Sitemap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the markup of a block, a link or a picture, and previews a block before it goes in. */
final class Assistant {
  private static final String BLOCK = "_block";
  private static final String LINK = "_link";
  private static final String PICTURE = "_picture";
  private static final String DESCRIPTION = "_description";
  private static final String INSERT_PICTURE = "picture-insert";
  private static final String CHOOSE = "block";
  private static final String TRY = "block-preview";
  private static final String INSERT_BLOCK = "block-insert";
  private static final String INSERT_LINK = "link-insert";

  private final Visit visit;
  private final String format;
  private final String zone;
  private final List<JsonNode> blocks;
  private final Optional<BlockForm> chosen;

  Assistant(Visit visit, String format, String zone) {
    this.visit = visit;
    this.format = format;
    this.zone = zone;
    boolean typing = visit.wantsParts() && visit.pressed().equals("preview");
    this.blocks = typing ? List.of() : visit.api().all(visit.inApp("blocks"));
    this.chosen =
        blocks.stream()
            .filter(block -> Trees.text(block, "name").equals(visit.field(BLOCK)))
            .findFirst()
            .map(block -> new BlockForm(visit, block));
  }

  /** Without script there is no caret, so the markup goes at the end of the text. */
  Visit afterInserting() {
    String body = visit.field("body").stripTrailing();
    return visit.wantsParts()
        ? visit
        : insertion()
            .map(
                markup ->
                    visit.withField("body", (body.isEmpty() ? "" : body + "\n\n") + markup + "\n"))
            .orElse(visit);
  }

  Map<String, Node> parts() {
    Optional<String> insertion = insertion();
    if (insertion.isPresent()) {
      return Map.of(
          "adm-insertion",
          tag("span", text(insertion.get()))
              .flag("data-alone", !visit.pressed().equals(INSERT_LINK)));
    }
    return visit.pressed().equals(TRY)
        ? Map.of("adm-block-preview", preview())
        : Map.of("adm-block", parameters());
  }

  Node draw() {
    boolean working = visit.pressed().startsWith(CHOOSE) && insertion().isEmpty();
    Form block =
        new Form(visit)
            .add(
                Input.of(
                    BLOCK,
                    say("BLOCK"),
                    Choice.of(Trees.column(blocks, "name")).orNone(say("CHOOSE"))));
    Form link =
        new Form(visit)
            .add(Input.of(LINK, say("PAGE"), Sitemap.of(visit).choice().orNone(say("CHOOSE"))));
    return Node.of(
        tag(
                "details.adm-assistant",
                tag("summary", say("ADD_A_BLOCK")),
                tag("div", block.fields()).with("data-live", CHOOSE),
                tag("p", EditorForm.step(CHOOSE, say("SHOW_ITS_SETTINGS")))
                    .flag("data-without-script", true),
                tag("div", parameters()).with("id", "adm-block").with("data-live", TRY))
            .flag("open", working),
        tag(
            "details.adm-assistant",
            tag("summary", say("ADD_A_LINK")),
            link.fields(),
            tag("p", EditorForm.step(INSERT_LINK, say("INSERT_THE_LINK")))),
        tag("details.adm-assistant", tag("summary", say("ADD_A_PICTURE")), pictures()),
        tag("div").with("id", "adm-insertion").flag("hidden", true));
  }

  private Node pictures() {
    List<String> names = Media.pictures(visit);
    Form form =
        new Form(visit)
            .row(
                Input.of(PICTURE, say("PICTURE"), Choice.of(names).orNone(say("CHOOSE"))),
                Input.line(DESCRIPTION, say("WHAT_IT_SHOWS")).hint(say("ALT_HINT")));
    return names.isEmpty()
        ? muted(link(Link.cms("media"), say("NO_PICTURES")))
        : Node.of(
            form.fields(), tag("p", EditorForm.step(INSERT_PICTURE, say("INSERT_THE_PICTURE"))));
  }

  private Optional<String> insertion() {
    String link = visit.field(LINK);
    if (visit.pressed().equals(INSERT_LINK) && !link.isEmpty()) {
      return Optional.of(Snippets.link(format, link, Sitemap.of(visit).titleOf(link)));
    }
    if (visit.pressed().equals(INSERT_PICTURE) && !visit.field(PICTURE).isEmpty()) {
      return Optional.of(
          Snippets.picture(
              format, new Media(visit.field(PICTURE)), visit.field(DESCRIPTION).strip()));
    }
    return visit.pressed().equals(INSERT_BLOCK)
        ? chosen.flatMap(block -> block.snippet(format))
        : Optional.empty();
  }

  private Node parameters() {
    return chosen
        .map(
            block ->
                Node.of(
                    block.draw(visit.pressed().equals(INSERT_BLOCK) || visit.pressed().equals(TRY)),
                    tag(
                        "p.adm-actions",
                        EditorForm.step(INSERT_BLOCK, say("INSERT_THE_BLOCK")),
                        EditorForm.step(TRY, say("PREVIEW_THE_BLOCK"))
                            .flag("data-without-script", true)),
                    tag("div", preview()).with("id", "adm-block-preview")))
        .orElse(Node.NONE);
  }

  private Node preview() {
    return chosen
        .flatMap(block -> block.snippet(format))
        .map(
            markup ->
                Node.of(
                    tag("p", code(markup)),
                    Preview.ofBlock(visit, PageRef.of(visit).inZone(zone), format, markup)))
        .orElseGet(() -> muted(say("BLOCK_INCOMPLETE")));
  }
}
