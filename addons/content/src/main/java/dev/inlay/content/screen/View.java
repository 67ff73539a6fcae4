package dev.inlay.content.screen;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Naming;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.PlainText;
import dev.inlay.content.setup.Resources;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A template's name and its data, with the tags of what it shows. */
final class View {
  private static final Map<String, String> STANDARD = new ConcurrentHashMap<>();

  /** More would not fit in a header. */
  private static final int MAX_TAGS = 250;

  private final Visit visit;
  private final String template;
  private final ObjectNode data = Nodes.object();
  private final Set<String> tags = new LinkedHashSet<>();

  View(Visit visit, String template) {
    this.visit = visit;
    this.template = template;
    data.put("label", visit.label()).put("plural", visit.plural());
    ObjectNode links = data.putObject("links");
    List.of("browse", "feed")
        .forEach(screen -> links.put(screen, Links.site(visit.model(), screen)));
    if (visit.viewer().role() == Viewer.Role.WORKER) {
      links.put("list", Links.cms(visit.model(), "browse"));
      List.of("add", "import")
          .forEach(screen -> links.put(screen, Links.cms(visit.model(), screen)));
    }
  }

  ObjectNode data() {
    return data;
  }

  View put(String name, @Nullable String text) {
    data.put(name, text);
    return this;
  }

  View tag(Collection<String> more) {
    tags.addAll(more);
    return this;
  }

  Reply screen(int status, String title) {
    data.put("heading", title);
    return block(status).with(InlayHeaders.TITLE, Percent.encode(PlainText.cut(title, 200)));
  }

  Reply block(int status) {
    ObjectNode view =
        Nodes.object()
            .put("template", Naming.snake(visit.model().type().name()) + "/" + template)
            .put(
                "default",
                STANDARD.computeIfAbsent(
                    template, name -> Resources.text("/views/" + name + ".html")));
    Reply reply =
        Reply.text(status, InlayHeaders.VIEW_TYPE, view.set("data", data).toString())
            .with("link", "<inlay:media:content/content.css>; rel=stylesheet");
    if (tags.size() > MAX_TAGS) {
      return reply.with("cache-control", "no-store");
    }
    return tags.isEmpty() ? reply : reply.with(InlayHeaders.SURROGATE_KEY, String.join(" ", tags));
  }
}
