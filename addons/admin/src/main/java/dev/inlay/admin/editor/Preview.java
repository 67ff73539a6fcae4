package dev.inlay.admin.editor;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.notice;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.ProblemException;
import java.time.Duration;

/** Unsaved markup as Inlay would show it, in a frame that runs no script and sends no form. */
final class Preview {
  private Preview() {}

  static Node ofPage(Visit visit, PageRef ref, JsonNode source) {
    ObjectNode asked = Trees.copy(source).retain("format", "body", "title", "layout", "sanitize");
    if (ref.isPanel()) {
      asked.remove("title");
    } else if (!ref.name().isEmpty()) {
      asked.put("page", ref.name());
    }
    return render(visit, ref, asked, ref.isPanel(), say("PAGE_PREVIEW"));
  }

  static Node ofBlock(Visit visit, PageRef ref, String format, String markup) {
    return render(
        visit,
        ref,
        Trees.object().put("format", format).put("body", markup),
        true,
        say("PREVIEW_THE_BLOCK"));
  }

  private static Node render(
      Visit visit, PageRef ref, ObjectNode asked, boolean alone, Text title) {
    asked.put("zone", ref.zone()).put("body", Trees.text(asked, "body"));
    if (ref.isTranslation()) {
      asked.put("language", ref.language());
    }
    try {
      JsonNode preview =
          visit.api().within(Duration.ofSeconds(15)).post(visit.inApp("preview"), asked);
      return Node.of(
          warnings(preview.path("warnings")),
          tag("iframe.adm-preview")
              .with("title", title)
              .with("sandbox", "allow-same-origin")
              .with("srcdoc", alone ? withoutLayout(preview) : Trees.text(preview, "html")));
    } catch (ProblemException refused) {
      return notice(Widgets.Tone.BAD, say("NO_PREVIEW", phrase(refused.problem())));
    }
  }

  /** Keeps the document's head, for the theme's stylesheets. */
  private static String withoutLayout(JsonNode preview) {
    String html = Trees.text(preview, "html");
    return html.substring(0, Math.max(0, html.indexOf("</head>")))
        + "</head><body><main style=\"padding:1rem\">"
        + Trees.text(preview, "content")
        + "</main></body></html>";
  }

  private static Node warnings(JsonNode warnings) {
    Tag list =
        tag(
            "ul",
            warnings
                .valueStream()
                .map(
                    each ->
                        tag(
                            "li",
                            say("WARNING_AT", each.path("line"), phrase(each.path("message"))))));
    return notice(Widgets.Tone.WARN, list).with("role", "status").onlyIf(!warnings.isEmpty());
  }
}
