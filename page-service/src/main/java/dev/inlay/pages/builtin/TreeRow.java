package dev.inlay.pages.builtin;

import dev.inlay.pages.navigation.Node;
import dev.inlay.pages.routing.PageLink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a tree that is laid out flat, since a template can't call itself.
 *
 * @param href null for a heading
 * @param depth from 1
 * @param opens whether the next row is its first child
 * @param closes how many levels end after it
 */
record TreeRow(String title, @Nullable String href, int depth, boolean opens, int closes) {

  static List<TreeRow> of(List<Node> tree) {
    List<TreeRow> rows = new ArrayList<>();
    add(rows, tree, 1, 0);
    return rows;
  }

  /**
   * A page-link stays one, so that each page resolves it, and marks it if it leads to that page.
   */
  private static void add(List<TreeRow> rows, List<Node> nodes, int depth, int closedByLast) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      int closes = i == nodes.size() - 1 ? closedByLast : 0;
      boolean opens = !node.children().isEmpty();
      rows.add(
          new TreeRow(
              node.title(),
              node.link() == null ? node.url() : PageLink.SCHEME + node.link(),
              depth,
              opens,
              opens ? 0 : closes));
      add(rows, node.children(), depth + 1, closes + 1);
    }
  }
}
