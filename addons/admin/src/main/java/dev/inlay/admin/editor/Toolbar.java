package dev.inlay.admin.editor;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;

import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;

/** Buttons that mark up the selection. They stay hidden unless the script runs. */
final class Toolbar {
  private Toolbar() {}

  static Node node() {
    return tag(
            "div.adm-actions.adm-toolbar",
            mark("bold", say("BOLD")).with("aria-keyshortcuts", "Control+B"),
            mark("italic", say("ITALIC")).with("aria-keyshortcuts", "Control+I"),
            mark("heading", say("SUBHEADING")),
            mark("list", say("LIST")),
            mark("quote", say("QUOTATION")),
            mark("code", say("CODE")))
        .with("role", "group")
        .with("aria-label", say("FORMATTING"))
        .flag("hidden", true);
  }

  private static Tag mark(String name, Text label) {
    return tag("button.quiet", label).with("type", "button").with("data-mark", name);
  }
}
