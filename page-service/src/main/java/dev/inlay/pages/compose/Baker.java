package dev.inlay.pages.compose;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Vary;
import dev.inlay.contracts.plan.PagePlan;
import dev.inlay.contracts.plan.PagePlan.Kind;
import dev.inlay.contracts.plan.PagePlan.Step;
import dev.inlay.kit.purge.PurgeTable;
import dev.inlay.pages.cache.Kept;
import dev.inlay.pages.plan.Rendition;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.CacheRule;
import dev.inlay.pages.symbol.Dimension;
import dev.inlay.pages.visit.Visit;
import dev.inlay.pages.world.AppView;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes a page's plan from its finished tree. Blocks that visitors share are baked in, and the plan
 * takes their shortest lifetime and all their tags and dimensions. Every other block is a hole.
 */
final class Baker {
  /** A plan, or why the page has none. */
  record Result(@Nullable PagePlan plan, String why) {}

  private final Composer composer;
  private final Visit visit;
  private final Binder binder;
  private final long now = System.currentTimeMillis();

  private final List<Step> steps = new ArrayList<>();
  private final List<Recipe.Hole> holes = new ArrayList<>();
  private final Set<String> assets = new LinkedHashSet<>();
  private final Set<String> tags = new TreeSet<>();
  private final Set<Vary> vary = EnumSet.noneOf(Vary.class);
  private Buffer run = Buffer.buffer();
  private long size;
  private long freshUntil;
  private long usableUntil;
  private int baked;
  private boolean takesSession;
  private int tailStep = -1;
  private @Nullable String refusal;

  Baker(Composer composer, Visit visit, Binder binder) {
    this.composer = composer;
    this.visit = visit;
    this.binder = binder;
  }

  /** Why a page can have no plan, whatever its blocks do; null if it can. */
  static @Nullable String whyNot(
      Composer composer,
      Visit visit,
      Target target,
      int status,
      Main main,
      List<Rendition> renditions) {
    String off = composer.sections.whyOff(visit);
    if (off != null) {
      return off;
    }
    if (!visit.isSafe() || status != 200) {
      return "only a 200 for a GET is cached";
    }
    if (visit.isSurrounded()) {
      return "an addon listens to each request for it";
    }
    if (visit.app().zone(target.zone()).signInWithin() > 0) {
      return "its zone asks for a recent sign-in";
    }
    for (Rendition rendition : renditions) {
      if (rendition.isPersonal()) {
        return "a symbol in it makes it one member's own";
      }
    }
    CacheRule rule = visit.cacheRule(target);
    if (rule != null && rule.ttl() == 0) {
      return "the app's rule for " + rule.path() + " forbids it";
    }
    if (main.source() == null || main.fetched() == null) {
      return null;
    }
    if (main.fetched().kept() == null) {
      return "its screen is not cached: " + main.fetched().why();
    }
    return main.source().isShared() ? null : "its screen is cached for each member";
  }

  /** Bakes a page that {@link #whyNot} lets through, once its blocks are in. */
  Result bake(
      Target target,
      Main main,
      List<Piece> page,
      boolean panelsByGroups,
      List<Rendition> renditions) {
    CacheRule rule = visit.cacheRule(target);
    freshUntil = now + (rule == null ? composer.caching.pageTtl().toMillis() : rule.ttl() * 1_000L);
    usableUntil =
        freshUntil
            + (rule == null ? composer.caching.pageStale().toMillis() : rule.stale() * 1_000L);
    tags.addAll(List.of(Tags.FILES, Tags.app(visit.app().name()), binder.addressTag()));
    if (main.source() != null && main.fetched() != null) {
      include("its screen", main.source(), requireNonNull(main.fetched().kept()));
    }
    renditions.forEach(this::include);
    walk(page, false);
    endRun();
    if (size > composer.caching.planSize().asLongValue()) {
      refusal = "it is larger than inlay.caching.plan-size";
    }
    if (refusal != null) {
      return new Result(null, refusal);
    }
    boolean hasHoles = holes.stream().anyMatch(hole -> hole.tag() != null);
    if (!hasHoles && tailStep >= 0) {
      steps.remove(tailStep);
    }
    AppView app = visit.app();
    return new Result(
        new PagePlan(
            steps,
            hasHoles
                ? Json.write(new Recipe(target.withoutQuery(), holes, List.copyOf(assets), baked))
                : null,
            main.access().stream().filter(access -> !access.equals(Access.PUBLIC)).toList(),
            panelsByGroups || vary.contains(Vary.GROUPS),
            vary.contains(Vary.DEVICE),
            freshUntil - now,
            usableUntil - now,
            new PagePlan.Hints(Placement.hasForms(page), takesSession),
            new PagePlan.Basis(
                target.pageLink(),
                app.siteRevision(),
                app.addonsRevision(),
                binder.purgesAtStart(),
                List.copyOf(tags))),
        "");
  }

  private void walk(List<Piece> pieces, boolean deferred) {
    for (Piece piece : pieces) {
      if (piece instanceof Placement block) {
        take(block, deferred || block.isDeferred());
      } else if (piece instanceof Piece.Open) {
        tailStep = addHole(new Recipe.Hole(null, false, List.of()), new Step(Kind.HOLE, ""));
      } else if (piece instanceof Piece.Personal own) {
        endRun();
        steps.add(new Step(Kind.TOKEN, own.token().text()));
      } else if (piece instanceof Piece.Run bytes) {
        append(bytes.bytes());
      } else if (piece instanceof Piece.Once once && assets.add(once.asset().address())) {
        append(Buffer.buffer(once.asset().html()));
      }
    }
  }

  private void take(Placement block, boolean deferred) {
    // Whether a restricted block is there at all, baked or as a hole, depends on who asks.
    if (!block.access.equals(Access.PUBLIC)) {
      vary.add(Vary.GROUPS);
    }
    if (block.denied) {
      return;
    }
    takesSession |= !deferred && block.mayBeginSession();
    if (isBaked(block)) {
      baked++;
      if (block.rendition != null) {
        include(block.rendition);
      }
      include(
          "the block " + block.tag.name(),
          requireNonNull(block.source),
          requireNonNull(requireNonNull(block.fetched).kept()));
      walk(block.pieces(), deferred);
      return;
    }
    // With a plan the page would keep this block as a hole, and pay a hop for it, until it expired.
    if (block.source != null && block.source.isShared() && block.fetched == null) {
      refusal = "the block " + block.tag.name() + " failed";
    }
    Buffer fallback = Buffer.buffer();
    binder.withoutCalls(block.fallback()).stream()
        .filter(Piece.Run.class::isInstance)
        .forEach(piece -> fallback.appendBuffer(((Piece.Run) piece).bytes()));
    addHole(
        new Recipe.Hole(block.tag.source().toString(), deferred, block.outer),
        new Step(block.essential ? Kind.ESSENTIAL : Kind.HOLE, fallback.toString()));
  }

  /**
   * An ordinary block gives way to its fallback if an essential one in it fails, so both or
   * neither.
   */
  static boolean isBaked(Placement block) {
    return block.failure == null
        && (block.rendition == null || !block.rendition.isPersonal())
        && block.source != null
        && block.source.isShared()
        && block.fetched != null
        && block.fetched.kept() != null
        && (block.essential || !hasEssentialHole(block));
  }

  private static boolean hasEssentialHole(Placement block) {
    return Placement.in(block.pieces())
        .anyMatch(inner -> inner.essential && (!isBaked(inner) || hasEssentialHole(inner)));
  }

  private void include(String what, Source source, Kept kept) {
    if (kept.judge(composer.purges, binder.addressTag(), now) != PurgeTable.Verdict.UNTOUCHED) {
      refusal = what + " is stale, or was purged";
    }
    freshUntil = Math.min(freshUntil, kept.freshUntil());
    usableUntil = Math.min(usableUntil, kept.usableUntil());
    tags.addAll(kept.tags());
    vary.addAll(requireNonNull(source.policy()).vary());
  }

  /** A plan always depends on its language and its page, so only two dimensions are news. */
  private void include(Rendition rendition) {
    freshUntil = Math.min(freshUntil, Math.max(now, rendition.freshUntil()));
    if (rendition.dimensions().contains(Dimension.GROUPS)) {
      vary.add(Vary.GROUPS);
    }
    if (rendition.dimensions().contains(Dimension.DEVICE)) {
      vary.add(Vary.DEVICE);
    }
  }

  private void append(Buffer bytes) {
    size += bytes.length();
    if (size <= composer.caching.planSize().asLongValue()) {
      run.appendBuffer(bytes);
    }
  }

  private int addHole(Recipe.Hole hole, Step step) {
    endRun();
    holes.add(hole);
    steps.add(step);
    size += step.html().length() + (hole.tag() == null ? 0 : hole.tag().length());
    return steps.size() - 1;
  }

  private void endRun() {
    if (run.length() > 0) {
      steps.add(new Step(Kind.RUN, run.toString()));
      run = Buffer.buffer();
    }
  }
}
