package dev.inlay.pages.compose;

import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.routing.Target;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to fill a plan's holes. The gateway keeps it unread and sends it back, so any replica can.
 *
 * @param assets the addresses of the stylesheets and scripts that the plan has
 * @param baked how many of the page's blocks are not holes
 */
record Recipe(Target target, List<Hole> holes, List<String> assets, int baked) {

  /**
   * A block, or the page's tail.
   *
   * @param tag its source; null for the tail
   * @param defer whether it or a baked block around it is deferred
   * @param outer the calls of the baked blocks around it
   */
  record Hole(@Nullable String tag, boolean defer, List<URI> outer) {}

  /** With each hole's tag parsed. */
  record Compiled(Recipe recipe, List<Optional<Part.Block>> tags) {}

  Compiled compile() {
    return new Compiled(
        this,
        holes.stream()
            .map(hole -> Optional.ofNullable(hole.tag()).map(tag -> parse(tag, hole.defer())))
            .toList());
  }

  private static Part.Block parse(String source, boolean defer) {
    Part.Block tag = (Part.Block) PlanCompiler.fragment(source).parts().get(0);
    return new Part.Block(
        tag.name(),
        tag.params(),
        tag.fallback(),
        defer,
        tag.essential(),
        tag.variant(),
        tag.source());
  }
}
