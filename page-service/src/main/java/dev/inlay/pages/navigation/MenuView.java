package dev.inlay.pages.navigation;

import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.Label;
import dev.inlay.pages.site.Menu;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A menu as one viewer gets it. An item that is left out takes its children with it. */
public final class MenuView {
  private final Viewer viewer;

  public MenuView(Viewer viewer) {
    this.viewer = viewer;
  }

  /** The items down to a depth. A heading with nothing under it is left out too. */
  public List<Node> items(List<Menu.Item> items, int depth) {
    return depth < 1
        ? List.of()
        : items.stream().flatMap(item -> Stream.ofNullable(node(item, depth))).toList();
  }

  public String text(Label label) {
    return label.in(viewer.language(), viewer.app().settings().languages().get(0));
  }

  private @Nullable Node node(Menu.Item item, int depth) {
    if (item.access() != null && !item.access().admits(viewer.member())) {
      return null;
    }
    List<Node> children = items(item.children(), depth - 1);
    String label = item.label() == null ? "" : text(item.label());
    if (item.link() == null) {
      return item.url() == null && children.isEmpty()
          ? null
          : new Node(Node.Kind.ITEM, label, null, item.url(), null, children);
    }
    Target target = viewer.resolve(item.link());
    if (!viewer.maySee(target)) {
      return null;
    }
    Node node =
        viewer.node(
            Node.Kind.ITEM, label.isEmpty() ? viewer.titleOf(target) : label, item.link(), null);
    node.children().addAll(children);
    return node;
  }
}
