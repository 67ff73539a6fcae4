package dev.inlay.pages.comcode;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.symbol.Environment;
import dev.inlay.pages.symbol.Scope;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code [include="zone"]page[/include]}: another stored page, for those who may see it. */
final class Includes {
  private static final Pattern PAGE =
      Pattern.compile("\\s*+(?:([\\w-]{0,64}):)?([\\p{L}\\p{N}\\p{M}_./-]{1,255})\\s*+");
  private static final int MAX_DEPTH = 8;

  /** What including costs at least, which bounds how often pages can include each other. */
  private static final int LEAST_COST = 16 * 1024;

  private Includes() {}

  /**
   * The zone, if any, and the page that a tag names; null if it names none. A symbol can't stand
   * here, since a change to a page has to find the pages that include it.
   */
  static @Nullable Matcher named(Source source, Node.Tag tag) {
    Matcher page = PAGE.matcher(source.text).region(tag.opening().end(), tag.closeAt());
    return page.matches() ? page : null;
  }

  static void include(HtmlWriter out, Node.Tag tag) {
    Matcher named = named(out.source, tag);
    if (named == null || out.kind != Comcode.Kind.PAGE) {
      out.asText(tag, "only a page can include another, whose name it gives in plain text");
      return;
    }
    Scope scope = out.scope;
    Environment.Included page =
        scope
            .app()
            .page(
                requireNonNullElse(named.group(1), out.attribute(tag, "param")),
                named.group(2),
                scope.place());
    if (page == null) {
      out.asText(tag, "there is no such page to include");
    } else if (page.rules().stream().allMatch(scope::admits)) {
      out.html(scope.splice(render(out, tag, page.plan()), () -> ""));
    }
  }

  private static Plan render(HtmlWriter out, Node.Tag tag, Plan plan) {
    Part.Late late = plan.late();
    if (late != null && out.scope.isRunning(late.script())) {
      out.warn(tag, "is left out: that page includes this one");
      return Plan.EMPTY;
    }
    if (out.scope.depth() <= MAX_DEPTH && out.scope.spend(LEAST_COST)) {
      Plan rendered = late == null ? plan : out.scope.run(late.script()).plan();
      if (out.scope.spend(rendered.size())) {
        return rendered;
      }
    }
    out.warn(
        tag,
        "is left out: pages are included over "
            + MAX_DEPTH
            + " deep, or add up to more than inlay.limits.fragment");
    return Plan.EMPTY;
  }
}
