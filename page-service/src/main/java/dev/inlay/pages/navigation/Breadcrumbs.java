package dev.inlay.pages.navigation;

import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.Target;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The way to a page: the front page, its zone, the folders that it is in, and itself. */
public final class Breadcrumbs {
  private Breadcrumbs() {}

  /** Without the steps that don't exist, or that the viewer may not see. */
  public static List<Node> to(Viewer viewer, String zone, String page) {
    Map<String, Node> steps = new LinkedHashMap<>();
    add(steps, viewer, Catalog.ROOT_ZONE, target -> viewer.words().own("BREADCRUMBS_HOME"));
    add(steps, viewer, zone, target -> viewer.titleOf(zone));
    for (int slash = page.indexOf('/'); slash > 0; slash = page.indexOf('/', slash + 1)) {
      add(steps, viewer, zone + ":" + page.substring(0, slash), viewer::titleOf);
    }
    add(steps, viewer, zone + ":" + page, viewer::titleOf);
    return List.copyOf(steps.values());
  }

  private static void add(
      Map<String, Node> steps, Viewer viewer, String link, Function<Target, String> title) {
    Target target = viewer.resolve(link);
    if (viewer.maySee(target)) {
      steps.putIfAbsent(
          target.place(), viewer.node(Node.Kind.ITEM, title.apply(target), link, null));
    }
  }
}
