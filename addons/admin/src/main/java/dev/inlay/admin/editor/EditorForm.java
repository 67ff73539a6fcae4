package dev.inlay.admin.editor;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.form.AccessRule;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Visit;
import java.util.ArrayList;
import java.util.List;

/** The editor's fields, and how they stand beside the preview. */
final class EditorForm {
  private EditorForm() {}

  static Form of(Visit visit, PageRef ref, JsonNode start) {
    Form form = new Form(visit, start).add(Input.line("title", say("TITLE")).required());
    if (ref.name().isEmpty()) {
      form.row(
          Input.of("zone", say("ZONE"), Choice.of(Zones.open(visit))),
          Input.line("name", say("NAME_IN_THE_ADDRESS")).hint(say("PAGE_NAME_HINT")).required());
    }
    Input format =
        Input.of("format", say("FORMAT"), Choice.constants("markdown", "comcode", "html"));
    if (ref.isTranslation()) {
      form.row(format);
    } else {
      form.row(format, Input.of("access", say("OPEN_TO"), new AccessRule(null)));
    }
    form.add(
        List.of(Input.of("body", say("TEXT"), Typed.source(20))),
        field -> tag("div.adm-text", Toolbar.node(), field));
    List<Input> rare = new ArrayList<>();
    if (!ref.isTranslation() && !ref.isPanel()) {
      rare.add(Input.line("layout", say("LAYOUT")).hint(say("LAYOUT_HINT")));
    }
    if (visit.isAdministrator()) {
      rare.add(Input.tick("sanitize", say("SANITIZE")).hint(say("SANITIZE_HINT")));
    }
    return form.add(
        rare,
        fields ->
            tag("details", tag("summary", say("MORE_SETTINGS")), fields).onlyIf(!rare.isEmpty()));
  }

  static Node draw(Visit visit, Form form, Node conflict, Node assistant, Node preview) {
    return tag(
            "form.adm-form.adm-wide",
            // Enter in a field presses the first button, which must not be one that publishes.
            step("preview", say("PREVIEW")).flag("hidden", true),
            conflict,
            tag(
                "div.adm-split",
                tag("div", form.fields()).with("data-live", "preview"),
                tag(
                    "div",
                    tag("div.adm-assistants", assistant),
                    tag("h2", say("PREVIEW")),
                    tag("div", preview).with("id", "adm-preview"))),
            tag(
                "div.adm-actions.adm-bar",
                Form.submit("publish", say("PUBLISH")).with("class", ""),
                Form.submit("draft", say("SAVE_AS_A_DRAFT")).with("aria-keyshortcuts", "Control+S"),
                step("preview", say("PREVIEW")).flag("data-without-script", true),
                tag("span.adm-error", say("OFFLINE"))
                    .with("id", "adm-offline")
                    .with("role", "alert")
                    .flag("hidden", true)))
        .with("method", "post")
        .with("action", visit.here().href())
        .with("data-editor", visit.isPost() ? "unsaved" : "saved");
  }

  /** A button that saves nothing, and that the script can press without leaving the page. */
  static Tag step(String action, Text label) {
    return Form.submit(action, label).flag("formnovalidate", true).flag("data-step", true);
  }
}
