package dev.inlay.pages.compose;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Vary;
import dev.inlay.contracts.plan.PagePlan;
import dev.inlay.pages.cache.Fetched;
import dev.inlay.pages.cache.Kept;
import dev.inlay.pages.routing.Target;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a page was made, for administrators.
 *
 * @param plan null if the page has none
 * @param notCached why it has none
 * @param screen null for a stored page
 */
record Explanation(
    String app,
    String page,
    int status,
    @Nullable Summary plan,
    @Nullable String notCached,
    @Nullable Node screen,
    List<Node> blocks) {

  /** A plan, without its bytes. Times are in seconds. */
  record Summary(long ttl, long stale, List<Vary> vary, List<String> tags, long holes) {}

  /**
   * A block or a screen.
   *
   * @param cache a {@link Fetched.State}, {@code failed} or {@code denied}
   * @param baked whether it is in the plan, and not a hole
   * @param key what it is cached by, and all that its call is told
   * @param ttl the seconds for which it stays fresh
   */
  record Node(
      String name,
      @Nullable String addon,
      double ms,
      String cache,
      boolean baked,
      @Nullable ObjectNode key,
      List<String> tags,
      @Nullable Long ttl,
      @Nullable String notCached,
      List<Node> blocks) {}

  static Explanation of(
      String app, Target target, int status, Main main, List<Piece> page, Baker.Result baked) {
    PagePlan plan = baked.plan();
    Node screen =
        main.source() == null
            ? null
            : node(
                target.place(),
                main.source(),
                main.fetched(),
                null,
                main.nanos(),
                plan != null,
                List.of());
    return new Explanation(
        app,
        target.place(),
        status,
        plan == null ? null : summary(plan),
        plan == null ? baked.why() : null,
        screen,
        nodes(page, plan != null));
  }

  private static Summary summary(PagePlan plan) {
    List<Vary> vary =
        Stream.of(
                Vary.LANGUAGE,
                plan.byGroups() ? Vary.GROUPS : null,
                plan.byDevice() ? Vary.DEVICE : null)
            .filter(Objects::nonNull)
            .toList();
    long holes =
        plan.recipe() == null
            ? 0
            : Json.read(plan.recipe(), Recipe.class).holes().stream()
                .filter(hole -> hole.tag() != null)
                .count();
    return new Summary(
        plan.freshMs() / 1_000,
        (plan.usableMs() - plan.freshMs()) / 1_000,
        vary,
        plan.basis().tags(),
        holes);
  }

  private static List<Node> nodes(List<Piece> pieces, boolean inPlan) {
    return Placement.in(pieces)
        .map(
            block -> {
              if (block.denied) {
                return new Node(
                    block.tag.name(),
                    null,
                    0,
                    "denied",
                    inPlan,
                    null,
                    List.of(),
                    null,
                    null,
                    List.of());
              }
              boolean baked = inPlan && Baker.isBaked(block);
              return node(
                  block.tag.name(),
                  block.source,
                  block.fetched,
                  block.failure,
                  block.nanos(),
                  baked,
                  nodes(block.pieces(), baked));
            })
        .toList();
  }

  private static Node node(
      String name,
      @Nullable Source source,
      @Nullable Fetched fetched,
      @Nullable Throwable failure,
      long nanos,
      boolean baked,
      List<Node> inner) {
    Kept kept = fetched == null ? null : fetched.kept();
    boolean failed = failure != null || fetched == null;
    String why =
        failure != null
            ? failure.getMessage()
            : fetched != null && kept == null ? fetched.why() : null;
    return new Node(
        name,
        source == null ? null : source.addon().name(),
        Math.round(nanos / 10_000.0) / 100.0,
        failed ? "failed" : requireNonNull(fetched).state().label(),
        baked,
        source == null || source.policy() == null ? null : keyOf(source),
        kept == null ? List.of() : kept.tags(),
        kept == null ? null : (kept.freshUntil() - System.currentTimeMillis()) / 1_000,
        why,
        inner);
  }

  private static ObjectNode keyOf(Source source) {
    return Json.tree(source.facts())
        .put("version", source.addon().manifest().version())
        .put("call", Addresses.requestTarget(source.address()));
  }
}
